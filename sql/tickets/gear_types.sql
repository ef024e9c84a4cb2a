-- The kind of gear for each name on the trip tickets.
-- Grain: one row per gear_name.
WITH written AS (
    SELECT DISTINCT gear AS gear_name FROM input.trip_tickets
)

SELECT
    written.gear_name,  -- Gear, as written.
    arg_min(patterns.gear_type, patterns.position) AS gear_type  -- Its kind; NULL if not understood.
FROM written
LEFT JOIN reference.gear_names AS patterns
    ON regexp_matches(lower(written.gear_name), patterns.pattern)
GROUP BY written.gear_name
