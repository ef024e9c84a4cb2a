-- The five Gulf areas, as groups of statistical zones.
-- Grain: one row per stat_zone.
SELECT
    zones.stat_zone::INTEGER AS stat_zone,  -- Statistical zone.
    areas.area,  -- Area, from 1 (south Florida) to 5 (south Texas).
    'Smith et al. (2023), figure 2.1.' AS source  -- Where the grouping comes from.
FROM (
    VALUES (1, 1, 3), (2, 4, 8), (3, 9, 14), (4, 15, 18), (5, 19, 21)
) AS areas (area, first_zone, last_zone)
CROSS JOIN generate_series(areas.first_zone, areas.last_zone) AS zones (stat_zone)
ORDER BY zones.stat_zone
