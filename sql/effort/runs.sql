-- Unbroken stretches of track at towing speed, below it for an hour or more, or with the box silent.
-- A build on Spark leaves this table empty.
-- Grain: one row per vessel_number and start_s.
WITH legs AS (
    SELECT
        *,
        -- Both counts rise together for as long as the state holds, so their difference names the run.
        leg_number
        - row_number() OVER (PARTITION BY vessel_number, state ORDER BY leg_number) AS run_key
    FROM effort.legs
    WHERE state IN ('towing', 'slow', 'gap')
)

SELECT
    vessel_number,
    state,  -- towing, slow or gap.
    min(start_s) AS start_s,  -- Start, seconds since 1970.
    max(end_s) AS end_s,  -- End, seconds since 1970.
    arg_min(after_steaming, end_s) AS after_steaming,  -- Whether the vessel was steaming just before.
    arg_max(before_steaming, end_s) AS before_steaming,  -- Whether the vessel was steaming just after.
    arg_min(start_north, end_s) / 1e6 AS start_latitude,  -- Degrees north at the start.
    arg_min(start_east, end_s) / 1e6 AS start_longitude,  -- Degrees east at the start.
    arg_max(end_north, end_s) / 1e6 AS end_latitude,  -- Degrees north at the end.
    arg_max(end_east, end_s) / 1e6 AS end_longitude  -- Degrees east at the end.
FROM legs
GROUP BY vessel_number, state, run_key
HAVING state <> 'slow' OR max(end_s) - min(start_s) >= 3600
