-- How much of each cell's effort rests on trips tracked in the same stratum.
-- Grain: one row per year, area, depth_zone, season, gear and fleet.
WITH parts AS (
    SELECT
        raised.year,
        raised.area,
        raised.depth_zone,
        raised.season,
        raised.gear,
        raised.fleet,
        strata.basis,
        sum(raised.effort_hours) AS effort_hours
    FROM effort.contributions AS raised
    INNER JOIN effort.expansions AS strata ON raised.stratum_id = strata.stratum_id
    GROUP BY ALL
)

SELECT
    year,
    area,
    depth_zone,
    season,
    gear,
    fleet,
    arg_max(basis, (effort_hours, basis)) AS basis,  -- Source of most of the hours: tracked, other_fleet or borrowed (from a wider stratum).
    coalesce(
        sum(effort_hours) FILTER (WHERE basis = 'borrowed'), 0
    ) AS borrowed_hours  -- Hours that rest on a wider stratum.
FROM parts
GROUP BY year, area, depth_zone, season, gear, fleet
