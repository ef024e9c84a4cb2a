-- The delta-lognormal indices to fit.
-- Grain: one row per survey, species and season.
WITH seasons AS (
    SELECT DISTINCT
        survey,
        season
    FROM survey.season_tows
),

choices AS (
    SELECT
        residual_variance,
        list_transform(per_year_variance, LAMBDA s: lower(replace(s, ' ', '_'))) AS per_year,
        list_transform(pooled_variance, LAMBDA s: lower(replace(s, ' ', '_'))) AS pooled
    FROM settings.survey
)

SELECT
    indexed.survey,
    indexed.species,
    seasons.season,
    CASE
        WHEN
            list_contains(choices.per_year, lower(replace(indexed.species, ' ', '_')))
            THEN 'per_year'
        WHEN list_contains(choices.pooled, lower(replace(indexed.species, ' ', '_'))) THEN 'pooled'
        ELSE choices.residual_variance
    END AS residual_variance  -- Residual variance that the settings ask for: pooled, per_year or aic.
FROM survey.species AS indexed
INNER JOIN seasons ON indexed.survey = seasons.survey
CROSS JOIN choices
