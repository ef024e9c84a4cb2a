-- Silences during which a vessel moved. Any towing in them is missing from effort.tows.
-- Grain: one row per vessel_id and start_time.
SELECT
    vessels.vessel_id,
    make_timestamp(runs.start_s * 1000000) AS start_time,  -- Last ping before the gap, UTC.
    make_timestamp(runs.end_s * 1000000) AS end_time,  -- First ping after it, UTC.
    (runs.end_s - runs.start_s) / 3600 AS hours  -- Hours of silence.
FROM effort.runs AS runs
INNER JOIN effort.vessels AS vessels ON runs.vessel_number = vessels.vessel_number
WHERE runs.state = 'gap'
