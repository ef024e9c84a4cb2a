-- Fleet effort aimed at each penaeid. The species add up to effort.fleet.
-- Grain: one row per year, area, depth_zone, season, gear, fleet and species.
-- Method: each tracked trip's hours are shared by its pounds, then raised as in effort.fleet.
SELECT
    vessels.year,
    vessels.area,
    vessels.depth_zone,
    vessels.season,
    vessels.gear,
    vessels.fleet,
    vessels.species,
    sum(vessels.effort_hours) AS effort_hours,  -- Hours towed.
    sqrt(sum_if_known(pow(vessels.influence_hours, 2))) AS effort_se,  -- Standard error.
    count(*) FILTER (WHERE vessels.effort_hours > 0) AS n_vessels,  -- Tracked vessels whose tows stand behind the row.
    bases.basis
FROM effort.influences AS vessels
INNER JOIN effort.cell_bases AS bases
    ON
        vessels.year = bases.year AND vessels.season = bases.season AND vessels.fleet = bases.fleet
        AND vessels.area IS NOT DISTINCT FROM bases.area
        AND vessels.depth_zone IS NOT DISTINCT FROM bases.depth_zone
        AND vessels.gear IS NOT DISTINCT FROM bases.gear
GROUP BY
    vessels.year, vessels.area, vessels.depth_zone, vessels.season, vessels.gear, vessels.fleet,
    vessels.species, bases.basis
ORDER BY ALL
