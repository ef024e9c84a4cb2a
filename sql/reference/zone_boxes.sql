-- The statistical zones as boxes of whole degrees, for positions that no polygon covers.
-- A box holds its south and west edges. The boxes run on into deep water.
-- Grain: one row per stat_zone.
WITH boxes (stat_zone, south, north, west, east) AS (
    VALUES
    (1, 24, 25, -82, -81),
    (2, 24, 25, -85, -82),
    (3, 25, 26, -85, -81),
    (4, 26, 27, -85, -81),
    (5, 27, 28, -85, -82),
    (6, 28, 29, -85, -82),
    (7, 29, 31, -85, -82),
    (8, 26, 31, -86, -85),
    (9, 26, 31, -87, -86),
    (10, 26, 31, -88, -87),
    (11, 26, 31, -89, -88),
    (12, 29, 31, -90, -89),
    (13, 26, 29, -90, -89),
    (14, 26, 31, -91, -90),
    (15, 26, 30, -92, -91),
    (16, 26, 30, -93, -92),
    (17, 26, 30, -94, -93),
    (18, 26, 30, -95, -94),
    (19, 28, 30, -98, -95),
    (20, 27, 28, -98, -95),
    (21, 26, 27, -98, -95)
)

SELECT
    stat_zone,  -- Statistical zone.
    south,  -- Southern edge, degrees north.
    north,  -- Northern edge, degrees north.
    west,  -- Western edge, degrees east.
    east,  -- Eastern edge, degrees east.
    'NMFS Gulf shrimp statistical zones, to the whole degree' AS source  -- Where the edges come from.
FROM boxes
