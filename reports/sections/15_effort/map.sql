-- Tracked hours in squares of half a degree, in the last tracked year up to that of the report.
-- Cells: year, latitude, longitude
-- Contributors: vessels
WITH tows AS (
    SELECT
        year,
        vessel_id,
        hours,
        floor(latitude * 2) / 2 + 0.25 AS latitude,
        floor(longitude * 2) / 2 + 0.25 AS longitude
    FROM effort.tow_strata
    WHERE year <= getvariable('report_year')
    QUALIFY year = max(year) OVER ()
)

SELECT
    year,
    latitude,
    longitude,
    sum(hours) AS hours,
    list(DISTINCT vessel_id) AS vessels
FROM tows
GROUP BY year, latitude, longitude
ORDER BY latitude, longitude
