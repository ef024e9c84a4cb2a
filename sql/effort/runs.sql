-- Unbroken stretches of track at towing speed, lying still, or with the box silent.
-- A build on Spark leaves this table empty.
-- Grain: one row per run.
WITH legs AS (
    SELECT
        *,
        -- The clock, less the time spent so far in this state, stands still during a run.
        end_s - sum(leg_s) OVER (
            PARTITION BY vessel_number, state ORDER BY end_s ROWS UNBOUNDED PRECEDING
        ) AS run_key
    FROM effort.legs
    WHERE state IN ('towing', 'still', 'gap')
)

SELECT
    vessel_number,
    state,  -- towing, still or gap.
    min(start_s) AS start_s,  -- Start, seconds since 1970.
    max(end_s) AS end_s,  -- End, seconds since 1970.
    arg_min(after_steaming, end_s) AS after_steaming,  -- Whether the vessel was steaming just before.
    arg_max(before_steaming, end_s) AS before_steaming,  -- Whether the vessel was steaming just after.
    arg_min(start_latitude, end_s) AS start_latitude,  -- Degrees north at the start.
    arg_min(start_longitude, end_s) AS start_longitude,  -- Degrees east at the start.
    arg_max(end_latitude, end_s) AS end_latitude,  -- Degrees north at the end.
    arg_max(end_longitude, end_s) AS end_longitude,  -- Degrees east at the end.
    sum(leg_s * (start_latitude + end_latitude)) / sum(2 * leg_s) AS latitude,  -- Degrees north, mean over time.
    sum(leg_s * (start_longitude + end_longitude)) / sum(2 * leg_s) AS longitude,  -- Degrees east, mean over time.
    sum(leg_s * depth_fm)
    / sum(CASE WHEN depth_fm IS NOT NULL THEN leg_s END) AS depth_fm,  -- The file's depth, fathoms, mean over time.
    -- Of two zones, the mean over time lies nearer to the one that held the run for longer.
    CASE
        WHEN sum(leg_s * stat_zone) * 2
            <= (min(stat_zone) + max(stat_zone)) * sum(CASE WHEN stat_zone IS NOT NULL THEN leg_s END)
            THEN min(stat_zone)
        ELSE max(stat_zone)
    END AS stat_zone  -- The file's zone in which most of the time was spent.
FROM legs
GROUP BY vessel_number, state, run_key
