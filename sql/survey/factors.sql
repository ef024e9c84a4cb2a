-- Which columns of the tows are offered to the delta-lognormal model as factors, and why.
-- Grain: one row per survey and factor. A blank column has no row.
-- Method: those named in survey.factors, or else the well-filled categories. Season always is.
WITH chosen AS (
    SELECT list_transform(factors, LAMBDA name: lower(name)) AS factors FROM settings.survey
),

judged AS (
    SELECT
        profiles.survey,
        profiles.column_name,
        profiles.n_levels,
        list_contains(chosen.factors, profiles.column_name) AS is_named,
        CASE
            WHEN profiles.n_levels < 2 THEN 'one value'
            WHEN profiles.column_name = 'season' THEN 'season'
            WHEN is_named AND profiles.n_levels > 200 THEN 'too many values'
            WHEN is_named THEN 'named'
            WHEN NOT is_named THEN 'not named'
            WHEN profiles.share_filled < 0.8 OR NOT profiles.is_in_every_year THEN 'often blank'
            -- In a survey that runs all year, the month does the work of the season.
            WHEN profiles.column_name = 'month' AND surveys.is_monthly AND surveys.n_seasons = 0
                THEN 'season'
            WHEN profiles.kind != 'category' THEN profiles.kind
            WHEN profiles.n_levels > 50 OR profiles.tows_per_level < 10 THEN 'too many values'
            ELSE 'category'
        END AS reason
    FROM survey.column_profiles AS profiles
    INNER JOIN survey.surveys AS surveys ON profiles.survey = surveys.survey
    CROSS JOIN chosen
)

SELECT
    survey,
    column_name AS factor,  -- Column of survey_tows.
    n_levels,
    reason IN ('season', 'named', 'category') AS is_used,  -- Whether the model starts with it.
    reason  -- Why it is or is not used.
FROM judged
