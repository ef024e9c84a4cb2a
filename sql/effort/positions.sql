-- Pings with a vessel, a time and a position.
-- Grain: one row per usable ping, duplicates included.
-- Stored as: view
SELECT
    vessels.vessel_number,
    vessels.sample_every_days,
    cast(floor(epoch(pings.time)) AS BIGINT) AS time_s,  -- Whole seconds since 1970, UTC.
    pings.latitude,
    CASE
        WHEN pings.longitude > 180 THEN pings.longitude - 360 ELSE pings.longitude
    END AS longitude,  -- Degrees east, from -180 to 180.
    CASE WHEN pings.depth_fm > 0 THEN pings.depth_fm END AS depth_fm,  -- Water depth in the file, fathoms; NULL unless above 0.
    pings.stat_zone
FROM input.vessel_pings AS pings
INNER JOIN effort.vessels AS vessels ON pings.vessel_id = vessels.vessel_id
WHERE ping_fault(pings.vessel_id, pings.time, pings.latitude, pings.longitude) IS NULL
