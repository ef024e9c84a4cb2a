-- Hours towed by the offshore otter trawl fleet.
-- Grain: one row per year, area, depth_zone, season, gear and fleet.
-- Method: Smith et al. (2023) eq. 1.2, with a variance from the tracked vessels.
WITH vessels AS (
    SELECT
        year,
        area,
        depth_zone,
        season,
        gear,
        fleet,
        vessel_id,
        sum(effort_hours) AS effort_hours,
        sum_if_known(influence_hours) AS influence_hours
    FROM effort.influences
    GROUP BY year, area, depth_zone, season, gear, fleet, vessel_id
)

SELECT
    vessels.year,
    vessels.area,
    vessels.depth_zone,
    vessels.season,
    vessels.gear,
    vessels.fleet,
    sum(vessels.effort_hours) AS effort_hours,  -- Hours towed.
    sqrt(sum_if_known(pow(vessels.influence_hours, 2))) AS effort_se,  -- Standard error. Cells share vessels: for a total, see effort.totals.
    count(*) FILTER (WHERE vessels.effort_hours > 0) AS n_vessels,  -- Tracked vessels whose tows stand behind the cell.
    bases.basis,
    bases.borrowed_hours
FROM vessels
INNER JOIN effort.cell_bases AS bases
    ON
        vessels.year = bases.year AND vessels.season = bases.season AND vessels.fleet = bases.fleet
        AND vessels.area IS NOT DISTINCT FROM bases.area
        AND vessels.depth_zone IS NOT DISTINCT FROM bases.depth_zone
        AND vessels.gear IS NOT DISTINCT FROM bases.gear
GROUP BY
    vessels.year, vessels.area, vessels.depth_zone, vessels.season, vessels.gear, vessels.fleet,
    bases.basis, bases.borrowed_hours
ORDER BY ALL
