-- The recaptures that an estimate may count: those of all areas, or of tagging.area alone.
-- Grain: one row per scope.
SELECT
    'all areas' AS scope,  -- "all areas", or "in" and the name of tagging.area.
    NULL::VARCHAR AS area,  -- tagging.area; NULL for all areas.
    'M' AS loss_parameter  -- M for all areas. X for one area, as it takes in emigration.
UNION ALL
SELECT
    'in ' || trim(area) AS scope,
    trim(area) AS area,
    'X' AS loss_parameter
FROM settings.tagging
WHERE trim(area) != ''
