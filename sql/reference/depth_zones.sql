-- The depth zones of each area. Area 2 has no zone beyond 30 fathoms, so its second has no limit.
-- Grain: one row per area and depth_zone.
WITH areas AS (
    SELECT DISTINCT area FROM reference.zone_areas
)

SELECT
    areas.area,
    zones.depth_zone,  -- Depth zone, from 1 (shallowest) to 3.
    CASE
        WHEN areas.area = 2 AND zones.depth_zone = 2 THEN '>10' ELSE zones.label
    END AS label,  -- Its range, fathoms.
    zones.above_fm::DOUBLE AS above_fm,  -- The zone holds depths greater than this, fathoms.
    CASE
        WHEN areas.area = 2 AND zones.depth_zone = 2 THEN 9999 ELSE zones.up_to_fm
    END::DOUBLE AS up_to_fm,  -- And up to this, inclusive.
    'Smith et al. (2023), table 6.1.' AS source  -- Where the zones come from.
FROM areas
CROSS JOIN (
    VALUES (1, '0-10', 0, 10), (2, '10-30', 10, 30), (3, '>30', 30, 9999)
) AS zones (depth_zone, label, above_fm, up_to_fm)
WHERE NOT (areas.area = 2 AND zones.depth_zone = 3)
ORDER BY areas.area, zones.depth_zone
