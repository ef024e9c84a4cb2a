-- Where each tow was halfway through: the position, depth and zone of the nearest ping in time.
-- Grain: one row per vessel_id and start_time.
WITH tows AS (
    SELECT
        tows.*,
        limits.vessel_number,
        limits.max_gap_s,
        limits.max_tow_knots,
        epoch(tows.start_time) AS start_s,
        epoch(tows.end_time) AS end_s,
        (epoch(tows.start_time) + epoch(tows.end_time)) / 2 AS middle_s
    FROM effort.tows AS tows
    INNER JOIN effort.vessels AS vessels ON tows.vessel_id = vessels.vessel_id
    INNER JOIN effort.track_limits AS limits ON vessels.vessel_number = limits.vessel_number
),

halves AS (
    SELECT -0.5 AS half
    UNION ALL
    SELECT 0.5 AS half
),

-- The clock is cut into slots as long as the longest step, so one of the two slots nearest to the
-- midpoint holds the ping. This spares a second sort of every ping.
slots AS (
    SELECT
        tows.*,
        floor(tows.middle_s / tows.max_gap_s + halves.half) AS slot
    FROM tows
    CROSS JOIN halves
),

pings AS (
    SELECT
        pings.*,
        floor(pings.time_s / limits.max_gap_s) AS slot
    FROM effort.positions AS pings
    INNER JOIN effort.track_limits AS limits ON pings.vessel_number = limits.vessel_number
),

ranked AS (
    SELECT
        slots.vessel_number,
        slots.start_time,
        pings.north / 1e6 AS latitude,
        pings.east / 1e6 AS longitude,
        pings.depth_fm,
        pings.stat_zone,
        row_number() OVER (
            PARTITION BY slots.vessel_number, slots.start_time
            ORDER BY
                abs(pings.time_s - slots.middle_s), pings.time_s,
                pings.north, pings.east, pings.depth_fm, pings.stat_zone
        ) AS nearness
    FROM pings
    INNER JOIN slots ON pings.vessel_number = slots.vessel_number AND pings.slot = slots.slot
    WHERE
        pings.time_s BETWEEN slots.start_s AND slots.end_s
        -- A stray ping lies where the vessel could not have towed to, or from.
        AND distance_nm(
            slots.start_latitude, slots.start_longitude, pings.north / 1e6, pings.east / 1e6
        )
        + distance_nm(slots.end_latitude, slots.end_longitude, pings.north / 1e6, pings.east / 1e6)
        <= slots.max_tow_knots * slots.hours + 1
),

nearest AS (
    SELECT
        vessel_number,
        start_time,
        arg_min(latitude, nearness) AS latitude,
        arg_min(longitude, nearness) AS longitude,
        -- These pass over a ping whose value is blank.
        arg_min(depth_fm, nearness) AS depth_fm,
        arg_min(stat_zone, nearness) AS stat_zone
    FROM ranked
    GROUP BY vessel_number, start_time
)

SELECT
    tows.vessel_id,
    tows.start_time,
    tows.end_time,
    tows.hours,
    coalesce(nearest.latitude, tows.start_latitude) AS latitude,  -- Degrees north at the midpoint.
    coalesce(nearest.longitude, tows.start_longitude) AS longitude,  -- Degrees east at the midpoint.
    nearest.depth_fm,
    nearest.stat_zone
FROM tows
LEFT JOIN
    nearest
    ON tows.vessel_number = nearest.vessel_number AND tows.start_time = nearest.start_time
