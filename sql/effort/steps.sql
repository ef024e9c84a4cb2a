-- Each usable ping with the step that led to it and the step that followed.
-- This is the only sort of all the pings. Position settles the order of pings in the same second.
-- Grain: one row per usable ping, duplicates included.
-- Method: docs/methods/effort.md, eq. 1.
-- Stored as: view
WITH neighbours AS (
    SELECT
        vessel_number,
        time_s,
        latitude,
        longitude,
        depth_fm,
        stat_zone,
        time_s - lag(time_s) OVER track AS before_s,
        lag(latitude) OVER track AS last_latitude,
        lag(longitude) OVER track AS last_longitude,
        lead(time_s) OVER track - time_s AS after_s,
        lead(latitude) OVER track AS next_latitude,
        lead(longitude) OVER track AS next_longitude
    FROM effort.positions
    WINDOW track AS (PARTITION BY vessel_number ORDER BY time_s, latitude, longitude)
),

speeds AS (
    SELECT
        *,
        distance_nm(last_latitude, last_longitude, latitude, longitude)
        * 3600 / nullif(before_s, 0) AS knots_before,
        distance_nm(latitude, longitude, next_latitude, next_longitude)
        * 3600 / nullif(after_s, 0) AS knots_after
    FROM neighbours
),

states AS (
    SELECT
        speeds.*,
        step_state(
            speeds.before_s, speeds.knots_before, limits.max_gap_s, limits.still_knots,
            limits.min_tow_knots, limits.max_tow_knots, limits.max_knots
        ) AS state_before,
        step_state(
            speeds.after_s, speeds.knots_after, limits.max_gap_s, limits.still_knots,
            limits.min_tow_knots, limits.max_tow_knots, limits.max_knots
        ) AS state_after
    FROM speeds
    INNER JOIN effort.track_limits AS limits ON speeds.vessel_number = limits.vessel_number
)

SELECT
    vessel_number,
    time_s,
    latitude,
    longitude,
    depth_fm,
    stat_zone,
    before_s,  -- Seconds since the ping before.
    knots_before,  -- Speed over ground since the ping before.
    state_before,  -- The step to this ping: still, slow, towing, fast, gap, jump, duplicate or none.
    state_after,  -- The step from this ping, likewise.
    CASE
        WHEN state_before = 'duplicate' THEN 'duplicate'
        -- The ping after a stray one is also reached by a jump, but the track carries on from it.
        WHEN state_before = 'jump' AND state_after IN ('jump', 'duplicate', 'none')
            THEN 'impossible_jump'
    END AS fault  -- duplicate (same vessel and second) or impossible_jump; NULL for a kept ping.
FROM states
