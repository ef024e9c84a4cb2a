-- Tows found in the pings. Confidential.
-- Grain: one row per vessel_id and start_time.
-- Method: runs at towing speed, away from port; docs/methods/effort.md.
SELECT
    vessels.vessel_id,
    make_timestamp(runs.start_s * 1000000) AS start_time,  -- First ping of the tow, UTC.
    make_timestamp(runs.end_s * 1000000) AS end_time,  -- Last ping of the tow, UTC.
    (runs.end_s - runs.start_s) / 3600 AS hours,  -- Hours towed.
    runs.start_latitude,
    runs.start_longitude,
    runs.end_latitude,
    runs.end_longitude
FROM effort.towing_runs AS runs
INNER JOIN effort.vessels AS vessels ON runs.vessel_number = vessels.vessel_number
WHERE runs.rule IS NULL
