-- The pings worth storing: those where the state changes, and those beside a gap or a fault.
-- Every step between two waypoints has the state_before of the later one.
-- A build on Spark leaves this table empty.
-- Grain: one row per waypoint.
WITH changes AS (
    SELECT
        steps.vessel_number,
        steps.time_s,
        steps.north,
        steps.east,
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
    -- Most pings lie between two ordinary steps on the same side of each limit. Passing over them
    -- by number is much quicker than naming their states.
    WHERE NOT coalesce(
        (steps.knots_before < limits.min_tow_knots) = (steps.knots_after < limits.min_tow_knots)
        AND (steps.knots_before > limits.max_tow_knots) = (steps.knots_after > limits.max_tow_knots)
        AND steps.knots_before <= limits.max_knots AND steps.knots_after <= limits.max_knots
        AND steps.before_s <= limits.max_gap_s AND steps.after_s <= limits.max_gap_s,
        FALSE
    )
)

SELECT
    vessel_number,
    time_s,
    north,
    east,
    state_before,  -- The step to this ping: slow, towing, fast, gap, jump, duplicate or none.
    step_fault(state_before, state_after) AS fault  -- duplicate (same vessel and second) or impossible_jump; NULL for a kept ping.
FROM changes
