-- The pings worth storing: where the state changes, beside each gap and fault, and once an hour
-- while towing. Every step between two waypoints has the state_before of the later one.
-- A build on Spark leaves this table empty.
-- Grain: one row per waypoint.
SELECT
    vessel_number,
    time_s,
    latitude,
    longitude,
    depth_fm,
    stat_zone,
    state_before,
    fault
FROM effort.steps
WHERE
    state_before <> state_after
    OR state_before IN ('gap', 'jump', 'duplicate', 'none')
    -- The first ping after the hour.
    OR (state_before = 'towing' AND time_s % 3600 < before_s)
