-- Sampled time at each speed, without gaps and impossible jumps.
-- Grain: one row per vessel_number and knots.
SELECT
    speeds.vessel_number,
    speeds.knots,
    cast(sum(speeds.n_steps) AS BIGINT) AS n_steps,  -- Steps sampled.
    sum(speeds.hours) AS hours  -- Their total length.
FROM effort.speed_sample AS speeds
INNER JOIN effort.ping_intervals AS intervals ON speeds.vessel_number = intervals.vessel_number
CROSS JOIN settings.pings AS settings
WHERE speeds.step_minutes <= intervals.max_gap_minutes AND speeds.knots <= settings.max_knots
GROUP BY speeds.vessel_number, speeds.knots
