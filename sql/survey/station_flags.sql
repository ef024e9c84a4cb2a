-- The tows of the monthly surveys, with their era and whether their station is a fixed one.
-- Grain: one row per tow_id.
-- Method: Hart (2012), appendix 1, uses only stations sampled regularly, in separate eras. A survey
-- with no station column keeps all its tows.
WITH eras AS (
    SELECT unnest(era_starts) AS first_year FROM settings.survey
),

dated AS (
    SELECT
        tows.survey,
        tows.tow_id,
        tows.year,
        tows.month,
        stations.station,
        (
            SELECT max(eras.first_year) FROM eras
            WHERE eras.first_year <= tows.year
        ) AS era_start,
        chosen.station_share
    FROM survey.tows AS tows
    INNER JOIN survey.surveys AS surveys ON tows.survey = surveys.survey AND surveys.is_monthly
    LEFT JOIN survey.tow_stations AS stations ON tows.tow_id = stations.tow_id
    CROSS JOIN settings.survey AS chosen
)

SELECT
    survey,
    tow_id,
    year,
    month,
    station,  -- Station, as loaded.
    min(year) OVER one_era AS era,  -- First year sampled in the era. Each era is a separate index.
    CASE
        WHEN month IS NULL THEN 'month missing'
        WHEN count(station) OVER one_era = 0 THEN 'kept'
        WHEN station IS NULL THEN 'station missing'
        WHEN
            count(DISTINCT year) OVER one_station / count(DISTINCT year) OVER one_era
            < station_share
            THEN 'station not sampled regularly'
        ELSE 'kept'
    END AS rule  -- kept, or why the tow is left out of the monthly index.
FROM dated
WINDOW
    one_era AS (PARTITION BY survey, era_start),
    one_station AS (PARTITION BY survey, era_start, station)
