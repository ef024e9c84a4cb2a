-- The tows of each seasonal index. A tow stands under its own season and under combined.
-- Grain: one row per season and tow_id.
SELECT
    survey,
    season,  -- Season as loaded, or combined for all seasons together.
    year,
    tow_id
FROM survey.tows
WHERE season IS NOT NULL
UNION ALL
SELECT
    tows.survey,
    'combined' AS season,
    tows.year,
    tows.tow_id
FROM survey.tows AS tows
INNER JOIN survey.surveys AS surveys ON tows.survey = surveys.survey
WHERE surveys.has_combined
