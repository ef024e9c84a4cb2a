-- The columns of the kept tows in long form, so that later models need not know their names.
-- Grain: one row per tow_id and column_name. Blank cells have no row.
WITH as_text AS (
    SELECT COLUMNS(*)::VARCHAR FROM ready.survey_tows
),

loaded AS (
    SELECT
        tow_id,
        lower(column_name) AS column_name,
        nullif(trim(level), '') AS level
    FROM as_text
    UNPIVOT (level FOR column_name IN (COLUMNS(* EXCLUDE (tow_id))))
),

-- Season and month come from survey.tows, where a blank month is taken from the date.
cleaned AS (
    SELECT
        tow_id,
        column_name,
        level
    FROM loaded
    WHERE
        column_name NOT IN (
            'survey', 'year', 'season', 'month', 'tow_minutes', 'source_file', 'source_row'
        )
    UNION ALL
    SELECT
        tow_id,
        unnest(['season', 'month']) AS column_name,
        unnest([season, month::VARCHAR]) AS level
    FROM survey.tows
)

SELECT
    tows.survey,
    tows.tow_id,
    cleaned.column_name,  -- Column of survey_tows.
    cleaned.level  -- Its value, as text.
FROM cleaned
INNER JOIN survey.tows AS tows ON cleaned.tow_id = tows.tow_id
WHERE cleaned.level IS NOT NULL
