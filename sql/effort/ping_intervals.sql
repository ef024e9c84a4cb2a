-- How often each vessel pings while under way, and so what counts as a gap in its track.
-- Grain: one row per vessel_number.
WITH intervals AS (
    SELECT
        speeds.vessel_number,
        speeds.step_minutes,
        sum(speeds.n_steps) AS n_steps
    FROM effort.speed_sample AS speeds
    CROSS JOIN settings.pings AS settings
    -- Many boxes slow down in port.
    WHERE speeds.knots >= settings.still_knots
    GROUP BY speeds.vessel_number, speeds.step_minutes
),

ranked AS (
    SELECT
        vessel_number,
        step_minutes,
        sum(n_steps) OVER (PARTITION BY vessel_number ORDER BY step_minutes)
        / sum(n_steps) OVER (PARTITION BY vessel_number) AS share_as_short
    FROM intervals
),

medians AS (
    SELECT
        vessel_number,
        min(step_minutes) AS usual_minutes
    FROM ranked
    WHERE share_as_short >= 0.5
    GROUP BY vessel_number
)

SELECT
    vessels.vessel_number,
    medians.usual_minutes,  -- Median minutes between pings; NULL if the vessel was not seen to move.
    coalesce(
        settings.max_gap_minutes, greatest(30, 3 * coalesce(medians.usual_minutes, 0))
    ) AS max_gap_minutes  -- A longer step is a gap.
FROM effort.vessels AS vessels
CROSS JOIN settings.pings AS settings
LEFT JOIN medians ON vessels.vessel_number = medians.vessel_number
