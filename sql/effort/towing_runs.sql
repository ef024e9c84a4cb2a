-- Runs at towing speed, each with the rule that says it is not a tow.
-- Grain: one row per vessel_number and start_s.
-- Stored as: view
SELECT
    runs.vessel_number,
    runs.start_s,
    runs.end_s,
    runs.start_latitude,
    runs.start_longitude,
    runs.end_latitude,
    runs.end_longitude,
    CASE
        WHEN runs.end_s - runs.start_s < settings.min_tow_minutes * 60 THEN 'too_short'
        ELSE port_runs.rule
    END AS rule  -- too_short, in_port or port_approach; NULL for a tow.
FROM effort.runs AS runs
CROSS JOIN settings.pings AS settings
LEFT JOIN effort.port_runs AS port_runs
    ON runs.vessel_number = port_runs.vessel_number AND runs.start_s = port_runs.start_s
WHERE runs.state = 'towing'
