-- The track from each kept waypoint to the next.
-- Grain: one row per vessel_number and start_s.
-- Stored as: view
WITH pairs AS (
    SELECT
        vessel_number,
        row_number() OVER track AS leg_number,
        lag(time_s) OVER track AS start_s,
        time_s AS end_s,
        time_s - lag(time_s) OVER track AS leg_s,
        lag(north) OVER track AS start_north,
        lag(east) OVER track AS start_east,
        north AS end_north,
        east AS end_east,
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
        step_nm(start_north, start_east, end_north, end_east) AS miles
    FROM pairs
    WHERE start_s IS NOT NULL
)

SELECT
    legs.vessel_number,
    legs.leg_number,  -- Place along the vessel's track.
    legs.start_s,  -- Start, seconds since 1970.
    legs.end_s,  -- End, seconds since 1970.
    CASE
        WHEN
            legs.leg_s <= limits.bridge_s
            AND legs.last_state = 'towing'
            AND legs.next_state = 'towing'
            THEN 'towing'
        -- A box that wakes where it fell silent has most likely lain there.
        WHEN legs.state = 'gap' AND legs.miles < 0.25 THEN 'slow'
        -- With the stray ping gone, the speed is taken across the place where it was. That ping
        -- shows that the box was on, so the leg may be as long as two steps.
        WHEN legs.state = 'jump'
            THEN step_state(
                legs.leg_s, legs.miles * 3600 / legs.leg_s,
                2 * limits.max_gap_s, limits.min_tow_knots, limits.max_tow_knots, limits.max_knots
            )
        ELSE legs.state
    END AS state,  -- slow, towing, fast, gap or jump.
    legs.last_state = 'fast' AS after_steaming,  -- Whether the step before was above towing speed.
    coalesce(legs.next_state = 'fast', FALSE) AS before_steaming,  -- Whether the step after was above towing speed.
    legs.start_north,  -- Latitude at the start, millionths of a degree.
    legs.start_east,  -- Longitude at the start, millionths of a degree.
    legs.end_north,  -- Latitude at the end, millionths of a degree.
    legs.end_east  -- Longitude at the end, millionths of a degree.
FROM measured AS legs
INNER JOIN effort.track_limits AS limits ON legs.vessel_number = limits.vessel_number
