-- Tows whose catch was sampled, from the raw observer tables.
-- Grain: one row per tow_id.
-- Stored as: view
SELECT
    tow_id,
    year,
    hours AS effort,  -- Hours towed.
    trip_id,
    vessel_id,
    area,
    depth_zone,
    season,
    gear
FROM observer.tows
WHERE is_sampled
