-- The five Gulf areas, as groups of statistical zones.
-- Grain: one row per stat_zone.
SELECT
    unnest(generate_series(first_zone, last_zone))::INTEGER AS stat_zone,  -- Statistical zone.
    area,  -- Area, from 1 (south Florida) to 5 (south Texas).
    'Smith et al. (2023), figure 2.1.' AS source  -- Where the grouping comes from.
FROM (
    VALUES (1, 1, 3), (2, 4, 8), (3, 9, 14), (4, 15, 18), (5, 19, 21)
) AS areas (area, first_zone, last_zone)
ORDER BY stat_zone
