-- The zone and depth of each tow, and where each came from.
-- Grain: one row per vessel_id and start_time.
-- Stored as: view
SELECT
    tows.vessel_id,
    tows.start_time,
    tows.end_time,
    tows.hours,
    tows.latitude,
    tows.longitude,
    coalesce(tows.stat_zone, polygons.stat_zone, boxes.stat_zone) AS stat_zone,  -- Statistical zone; NULL outside the US Gulf.
    CASE
        WHEN tows.stat_zone IS NOT NULL THEN 'file'
        WHEN polygons.stat_zone IS NOT NULL THEN 'polygon'
        WHEN boxes.stat_zone IS NOT NULL THEN 'whole_degrees'
    END AS zone_basis,  -- file, polygon or whole_degrees.
    -- Rounded, so that 10 fathoms converted from metres is not a hair deeper than 10.
    round(coalesce(tows.depth_fm, grid.depth_fm), 6) AS depth_fm,  -- Water depth, fathoms.
    CASE
        WHEN tows.depth_fm IS NOT NULL THEN 'file'
        WHEN grid.depth_fm IS NOT NULL THEN 'grid'
    END AS depth_basis  -- file or grid.
FROM effort.tow_midpoints AS tows
LEFT JOIN effort.polygon_zones AS polygons
    ON tows.vessel_id = polygons.vessel_id AND tows.start_time = polygons.start_time
LEFT JOIN effort.grid_depths AS grid
    ON tows.vessel_id = grid.vessel_id AND tows.start_time = grid.start_time
LEFT JOIN reference.zone_boxes AS boxes
    ON
        tows.latitude >= boxes.south AND tows.latitude < boxes.north
        AND tows.longitude >= boxes.west AND tows.longitude < boxes.east
