-- Pings with a vessel, a time and a position, as whole numbers, which sort in half the time.
-- Grain: one row per usable ping, duplicates included.
-- Stored as: view
SELECT
    vessels.vessel_number,
    vessels.sample_every_days,
    cast(floor(epoch(pings.time)) AS BIGINT) AS time_s,  -- Whole seconds since 1970, UTC.
    cast(pings.latitude * 1e6 AS INTEGER) AS north,  -- Latitude in millionths of a degree (11 cm).
    cast(degrees_east(pings.longitude) * 1e6 AS INTEGER) AS east,  -- Longitude, likewise.
    CASE WHEN pings.depth_fm > 0 THEN pings.depth_fm END AS depth_fm,  -- The file's depth, fathoms; NULL unless above 0.
    pings.stat_zone
FROM input.vessel_pings AS pings
INNER JOIN effort.vessels AS vessels ON pings.vessel_id = vessels.vessel_id
WHERE ping_fault(pings.vessel_id, pings.time, pings.latitude, pings.longitude) IS NULL
