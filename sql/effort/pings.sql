-- Every ping with its speed, or the rule that excluded it. Each query sorts the pings anew.
-- Grain: one row per row of input.vessel_pings.
-- Stored as: view
WITH states AS (
    SELECT
        steps.*,
        step_state(
            steps.before_s, steps.knots_before,
            limits.max_gap_s, limits.min_tow_knots, limits.max_tow_knots, limits.max_knots
        ) AS state_before,
        step_state(
            steps.after_s, steps.knots_after,
            limits.max_gap_s, limits.min_tow_knots, limits.max_tow_knots, limits.max_knots
        ) AS state_after
    FROM effort.steps AS steps
    INNER JOIN effort.track_limits AS limits ON steps.vessel_number = limits.vessel_number
)

SELECT
    vessels.vessel_id,
    make_timestamp(states.time_s * 1000000) AS time,  -- Time of the ping, UTC.
    states.north / 1e6 AS latitude,  -- Degrees north.
    states.east / 1e6 AS longitude,  -- Degrees east.
    states.knots_before AS knots,  -- Speed over ground since the ping before, kept or not.
    states.state_before AS state,  -- That step: slow, towing, fast, gap, jump, duplicate or none.
    step_fault(states.state_before, states.state_after) AS fault  -- The rule that excluded the ping; NULL if it was kept.
FROM states
INNER JOIN effort.vessels AS vessels ON states.vessel_number = vessels.vessel_number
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
