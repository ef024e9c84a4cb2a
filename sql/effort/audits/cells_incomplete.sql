-- Warning: some fleet effort has no area, depth zone or gear class, and so meets no observed catch
-- rate. Give the pings a depth_fm column or load a depth_grid, and load the gear_survey.
SELECT
    year,
    area,
    depth_zone,
    gear,
    effort_hours
FROM effort.fleet
WHERE area IS NULL OR depth_zone IS NULL OR gear IS NULL
