-- The station of each tow, for the monthly index.
-- Grain: one row per tow_id. A tow with no station has no row.
-- Method: the column station, or else one such as station_id or site. Agencies also use those names
-- for a key of the tow, so they count only where the survey returns to their values.
WITH candidates AS (
    SELECT
        survey,
        column_name,
        count(DISTINCT level) * 2 <= count(*) AS is_revisited
    FROM survey.tow_values
    WHERE regexp_full_match(column_name, '(station|site)_?(id|no|number|name|code)?')
    GROUP BY survey, column_name
    HAVING column_name = 'station' OR is_revisited
    QUALIFY row_number() OVER (
        PARTITION BY survey ORDER BY column_name LIKE 'site%', column_name
    ) = 1
)

SELECT
    tow_values.survey,
    tow_values.tow_id,
    tow_values.column_name,
    tow_values.level AS station,  -- Station, as loaded.
    candidates.is_revisited  -- Whether the survey has two tows or more to a station, on average.
FROM survey.tow_values AS tow_values
INNER JOIN candidates
    ON tow_values.survey = candidates.survey AND tow_values.column_name = candidates.column_name
