-- The kind of gear for each name in the gear survey.
-- Grain: one row per gear_name.
-- Optional: input.gear_survey
WITH written AS (
    SELECT DISTINCT gear_type AS gear_name FROM input.gear_survey
)

SELECT
    written.gear_name,  -- Gear, as written.
    arg_min(patterns.gear_type, patterns.position) AS gear_type  -- Its kind; NULL if not understood.
FROM written
LEFT JOIN reference.gear_names AS patterns
    ON regexp_matches(lower(written.gear_name), patterns.pattern)
GROUP BY written.gear_name
