-- Each tow's level of each factor that varies within a seasonal index.
-- Grain: one row per season, tow_id and factor.
SELECT
    tows.survey,
    tows.season,
    tows.tow_id,
    factors.factor,
    tow_values.level  -- The tow's level; NULL if it is missing.
FROM survey.season_tows AS tows
INNER JOIN survey.factors AS factors ON tows.survey = factors.survey AND factors.is_used
LEFT JOIN survey.tow_values AS tow_values
    ON tows.tow_id = tow_values.tow_id AND factors.factor = tow_values.column_name
WINDOW series AS (PARTITION BY tows.survey, tows.season, factors.factor)
QUALIFY min(tow_values.level) OVER series != max(tow_values.level) OVER series
