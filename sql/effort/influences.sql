-- How far each tracked vessel pulls each estimate from what its landings alone would give.
-- The root of the sum of squares over vessels is the standard error, and influences add across
-- cells, so the error of any total follows from them.
-- Grain: one row per year, area, depth_zone, season, gear, fleet, species and vessel_id.
-- Method: the linearised ratio, with vessels as the sampling units; docs/methods/effort.md, eq. 4.
WITH cells AS (
    SELECT
        stratum_id,
        year,
        area,
        depth_zone,
        season,
        gear,
        fleet,
        species,
        sum(effort_hours) AS effort_hours
    FROM effort.contributions
    GROUP BY ALL
),

-- A vessel's raised hours in a cell, less its share by landings of all the raised hours there.
residuals AS (
    SELECT
        * EXCLUDE (effort_hours),
        effort_hours AS residual,
        effort_hours
    FROM effort.contributions
    UNION ALL BY NAME
    SELECT
        cells.* EXCLUDE (effort_hours),
        vessels.vessel_id,
        -cells.effort_hours * vessels.tail_lb / strata.pool_lb AS residual,
        0 AS effort_hours
    FROM cells
    INNER JOIN effort.pool_vessels AS vessels ON cells.stratum_id = vessels.stratum_id
    INNER JOIN effort.expansions AS strata ON cells.stratum_id = strata.stratum_id
),

-- One vessel has no spread of its own, and takes the spread between vessels in the other strata.
spread AS (
    SELECT
        sqrt(
            sum(
                pow(vessels.hours / strata.pool_hours - vessels.tail_lb / strata.pool_lb, 2)
                * pow(strata.n_vessels, 2) / (strata.n_vessels - 1)
            ) / count(DISTINCT strata.stratum_id)
        ) AS vessel_cv
    FROM effort.pool_vessels AS vessels
    INNER JOIN effort.expansions AS strata ON vessels.stratum_id = strata.stratum_id
    WHERE strata.n_vessels > 1
),

terms AS (
    SELECT
        residuals.*,
        CASE
            WHEN strata.unseen_share < 1e-9 THEN 0
            WHEN strata.n_vessels = 1
                THEN residuals.effort_hours * spread.vessel_cv * sqrt(strata.unseen_share)
            ELSE
                residuals.residual
                * sqrt(strata.unseen_share * strata.n_vessels / (strata.n_vessels - 1))
        END AS influence_hours
    FROM residuals
    INNER JOIN effort.expansions AS strata ON residuals.stratum_id = strata.stratum_id
    CROSS JOIN spread
)

SELECT
    year,
    area,
    depth_zone,
    season,
    gear,
    fleet,
    species,
    vessel_id,
    sum(effort_hours) AS effort_hours,  -- Fleet hours that rest on this vessel.
    sum_if_known(influence_hours) AS influence_hours  -- Its pull on the estimate; NULL if no stratum has two tracked vessels.
FROM terms
GROUP BY ALL
