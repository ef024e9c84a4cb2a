-- The track from each kept waypoint to the next.
-- Grain: one row per leg.
-- Stored as: view
WITH pairs AS (
    SELECT
        vessel_number,
        lag(time_s) OVER track AS start_s,
        time_s AS end_s,
        lag(latitude) OVER track AS start_latitude,
        lag(longitude) OVER track AS start_longitude,
        latitude AS end_latitude,
        longitude AS end_longitude,
        lag(depth_fm) OVER track AS start_depth_fm,
        depth_fm AS end_depth_fm,
        stat_zone,
        lag(state_before) OVER track AS last_state,
        state_before AS state,
        lead(state_before) OVER track AS next_state
    FROM effort.waypoints
    WHERE fault IS NULL
    WINDOW track AS (PARTITION BY vessel_number ORDER BY time_s)
),

measured AS (
    SELECT
        *,
        end_s - start_s AS leg_s,
        CASE
            WHEN state IN ('jump', 'gap')
                THEN distance_nm(start_latitude, start_longitude, end_latitude, end_longitude)
        END AS miles
    FROM pairs
    WHERE start_s IS NOT NULL
)

SELECT
    legs.vessel_number,
    legs.start_s,  -- Start, seconds since 1970.
    legs.end_s,  -- End, seconds since 1970.
    legs.leg_s,  -- Length in seconds.
    CASE
        WHEN legs.leg_s <= limits.bridge_s AND legs.last_state = 'towing' AND legs.next_state = 'towing'
            THEN 'towing'
        -- A box that wakes where it fell silent has most likely lain there.
        WHEN legs.leg_s > limits.max_gap_s AND legs.miles < 0.25 THEN 'still'
        -- With the stray ping gone, the speed is taken across the place where it was.
        WHEN legs.state = 'jump'
            THEN step_state(
                legs.leg_s, legs.miles * 3600 / legs.leg_s, limits.max_gap_s, limits.still_knots,
                limits.min_tow_knots, limits.max_tow_knots, limits.max_knots
            )
        -- Towing has a waypoint every hour, so dropped pings have hidden a gap here.
        WHEN legs.state = 'towing' AND legs.leg_s > 3600 + limits.max_gap_s THEN 'gap'
        ELSE legs.state
    END AS state,  -- still, slow, towing, fast, gap or jump.
    legs.last_state = 'fast' AS after_steaming,  -- Whether the step before was above towing speed.
    coalesce(legs.next_state = 'fast', FALSE) AS before_steaming,  -- Whether the step after was above towing speed.
    legs.start_latitude,  -- Degrees north at the start.
    legs.start_longitude,  -- Degrees east at the start.
    legs.end_latitude,  -- Degrees north at the end.
    legs.end_longitude,  -- Degrees east at the end.
    coalesce(
        (legs.start_depth_fm + legs.end_depth_fm) / 2, legs.end_depth_fm, legs.start_depth_fm
    ) AS depth_fm,  -- Mean of the file's depths at the two ends, fathoms.
    legs.stat_zone  -- The file's zone at the end.
FROM measured AS legs
INNER JOIN effort.track_limits AS limits ON legs.vessel_number = limits.vessel_number
