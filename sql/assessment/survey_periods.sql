-- The survey indices that the assessment takes, each given a fleet and a month.
-- Grain: one row per fleet, year and month.
-- Method: a tow must count once, so a survey gives its monthly index if it has one, else its
-- seasons, else its combined index. Each season, and each era, is a fleet of its own.
WITH chosen AS (
    SELECT list_transform(surveys, LAMBDA name: lower(name)) AS surveys
    FROM settings.assessment
),

candidates AS (
    SELECT
        indices.*,
        CASE
            WHEN indices.month IS NOT NULL THEN 1
            WHEN indices.season <> 'combined' THEN 2
            ELSE 3
        END AS preference
    FROM survey.indices AS indices
    INNER JOIN assessment.species AS assessed ON indices.species = assessed.species
    CROSS JOIN chosen
    WHERE chosen.surveys IS NULL OR list_contains(chosen.surveys, lower(indices.survey))
    QUALIFY preference = min(preference) OVER (PARTITION BY indices.survey)
)

SELECT
    concat_ws(
        ' ',
        survey,
        nullif(season, 'combined'),
        if(count(DISTINCT era) OVER (PARTITION BY survey) > 1, 'from ' || era, NULL)
    ) AS fleet,  -- Name of the fleet in the assessment.
    survey,
    species,
    season,
    year,
    month AS survey_month,  -- Month of a monthly index; NULL for a season's.
    coalesce(month, typical_month)::INTEGER AS month,  -- Month in the model: its own, or the median month of its tows.
    index,
    log_se
FROM candidates
