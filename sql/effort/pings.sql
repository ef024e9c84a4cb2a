-- Every ping with its speed, or the rule that excluded it. Each query sorts the pings anew.
-- Grain: one row per row of input.vessel_pings.
-- Stored as: view
SELECT
    vessels.vessel_id,
    make_timestamp(steps.time_s * 1000000) AS time,  -- Time of the ping, UTC.
    steps.latitude,
    steps.longitude,
    steps.knots_before AS knots,  -- Speed over ground since the ping before, kept or not.
    steps.state_before AS state,  -- That step: still, slow, towing, fast, gap, jump, duplicate or none.
    steps.fault  -- The rule that excluded the ping; NULL if it was kept.
FROM effort.steps AS steps
INNER JOIN effort.vessels AS vessels ON steps.vessel_number = vessels.vessel_number
UNION ALL
SELECT
    vessel_id,
    time,
    latitude,
    longitude,
    NULL AS knots,
    'none' AS state,
    ping_fault(vessel_id, time, latitude, longitude) AS fault
FROM input.vessel_pings
WHERE ping_fault(vessel_id, time, latitude, longitude) IS NOT NULL
