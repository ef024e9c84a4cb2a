-- A point on the shelf in each statistical zone, for the sun's height at a tow with no position.
-- Grain: one row per stat_zone.
-- An error of one degree of longitude moves sunrise by four minutes.
SELECT
    stat_zone,  -- Statistical zone.
    latitude::DOUBLE AS latitude,  -- Degrees north.
    longitude::DOUBLE AS longitude,  -- Degrees east.
    'shrimpdb; good to about half a degree.' AS source  -- Where the point comes from.
FROM (
    VALUES
    (1, 24.5, -81.5), (2, 24.6, -82.7), (3, 25.5, -82.3), (4, 26.5, -82.8), (5, 27.5, -83.4),
    (6, 28.5, -83.7), (7, 29.4, -84.1), (8, 29.6, -85.5), (9, 30.1, -86.5), (10, 29.9, -87.5),
    (11, 29.8, -88.5), (12, 29.9, -89.3), (13, 28.9, -89.5), (14, 28.7, -90.5), (15, 28.7, -91.5),
    (16, 28.8, -92.5), (17, 28.8, -93.5), (18, 28.7, -94.5), (19, 28.3, -95.7), (20, 27.5, -96.7),
    (21, 26.5, -96.9)
) AS centres (stat_zone, latitude, longitude)
