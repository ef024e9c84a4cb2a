-- Shrimp landed, by the loaded landings, which are taken to be those of the federal fleet.
-- Grain: one row per species, year and area.
-- Needs: bycatch.options
SELECT
    landed.species,
    landed.year,
    zones.area,  -- Area; NULL if the statistical zone is not known.
    sum(landed.pounds) AS tail_lb,  -- Pounds of tails.
    list_distinct(list(landed.vessel_id)) AS vessel_ids,  -- Vessels that landed them.
    list_distinct(list(landed.dealer_id)) AS dealer_ids  -- Dealers that bought them.
FROM input.landings AS landed
LEFT JOIN reference.zone_areas AS zones ON try_cast(landed.stat_zone AS INTEGER) = zones.stat_zone
GROUP BY landed.species, landed.year, zones.area
