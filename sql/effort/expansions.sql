-- The factor that takes tracked hours to the fleet's.
-- Grain: one row per year, area, season and fleet of the tickets.
-- Method: Smith et al. (2023) eq. 1.2; docs/methods/effort.md, eqs. 3 and 4.
WITH pools AS (
    SELECT
        stratum_id,
        count(*) AS n_vessels,
        sum(tail_lb) AS pool_lb,
        sum(hours) AS pool_hours
    FROM effort.pool_vessels
    GROUP BY stratum_id
),

pool_names AS (
    SELECT DISTINCT
        stratum_id,
        pool
    FROM effort.donors
)

SELECT
    strata.stratum_id,
    strata.year,
    strata.area,
    strata.season,
    strata.fleet,
    strata.fleet_lb,
    strata.tracked_lb,
    pool_names.pool,
    CASE
        WHEN pool_names.pool IS NULL THEN 'unplaced'
        WHEN pool_names.pool = 'own' THEN 'tracked'
        WHEN pool_names.pool = 'both_fleets' THEN 'other_fleet'
        ELSE 'borrowed'
    END AS basis,  -- tracked, other_fleet (same year, area and season), borrowed (a wider stratum) or unplaced (no tracked trip anywhere).
    coalesce(pools.n_vessels, 0) AS n_vessels,  -- Tracked vessels in the pool.
    pools.pool_lb,  -- Penaeid tails landed by the pool's tracked trips, pounds.
    pools.pool_hours,  -- Hours towed on those trips.
    strata.fleet_lb / pools.pool_lb AS factor,  -- Fleet landings over tracked landings.
    pools.pool_hours * strata.fleet_lb / pools.pool_lb AS effort_hours,  -- Hours towed by the fleet to land fleet_lb.
    CASE
        WHEN pool_names.pool = 'own' THEN greatest(1 - strata.tracked_lb / strata.fleet_lb, 0)
        ELSE 1
    END AS unseen_share  -- Finite population correction: the share of landings that the pool does not itself hold.
FROM effort.landed_strata AS strata
LEFT JOIN pools ON strata.stratum_id = pools.stratum_id
LEFT JOIN pool_names ON strata.stratum_id = pool_names.stratum_id
ORDER BY strata.stratum_id
