-- Warning: the length frequencies come from several areas and are added unweighted, so the area
-- with the most shrimp measured counts most. Set growth.area_weights to weight them.
SELECT weights.stock
FROM growth.station_weights AS weights
INNER JOIN settings.growth AS options ON coalesce(len(json_keys(options.area_weights)), 0) = 0
GROUP BY weights.stock
HAVING count(DISTINCT weights.area) > 1
