-- Warning: every landing of a species is outside its zones, so it has no numbers. Set
-- landings.species.NAME.zones, or landings.zones = "all".
SELECT species
FROM landings.attrition
GROUP BY species
HAVING sum(records) FILTER (is_in_yield) = 0
