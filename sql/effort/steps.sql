-- Each usable ping with the step that led to it and the step that followed.
-- This is the only sort of all the pings. Position settles the order of pings in the same second.
-- Grain: one row per usable ping, duplicates included.
-- Method: docs/methods/effort.md, eq. 1.
-- Stored as: view
WITH neighbours AS (
    SELECT
        vessel_number,
        time_s,
        north,
        east,
        time_s - lag(time_s) OVER track AS before_s,
        lag(north) OVER track AS last_north,
        lag(east) OVER track AS last_east,
        lead(time_s) OVER track - time_s AS after_s,
        lead(north) OVER track AS next_north,
        lead(east) OVER track AS next_east
    FROM effort.positions
    WINDOW track AS (PARTITION BY vessel_number ORDER BY time_s, north, east)
)

SELECT
    vessel_number,
    time_s,
    north,
    east,
    before_s,  -- Seconds since the ping before.
    after_s,  -- Seconds to the next ping.
    step_nm(last_north, last_east, north, east)
    * 3600 / nullif(before_s, 0) AS knots_before,  -- Speed over ground since the ping before.
    step_nm(north, east, next_north, next_east)
    * 3600 / nullif(after_s, 0) AS knots_after  -- Speed over ground to the next ping.
FROM neighbours
