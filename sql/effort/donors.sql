-- Whose tracked trips stand for each stratum's landings: its own, or else the narrowest wider pool.
-- Grain: one row per stratum_id and donor_id.
WITH pools (position, pool, same_fleet, same_year, same_area, same_season) AS (
    VALUES
    (1, 'own', TRUE, TRUE, TRUE, TRUE),
    (2, 'both_fleets', FALSE, TRUE, TRUE, TRUE),
    (3, 'year_and_area', FALSE, TRUE, TRUE, FALSE),
    (4, 'year_and_season', FALSE, TRUE, FALSE, TRUE),
    (5, 'year', FALSE, TRUE, FALSE, FALSE),
    (6, 'area_and_season', FALSE, FALSE, TRUE, TRUE),
    (7, 'area', FALSE, FALSE, TRUE, FALSE),
    (8, 'all', FALSE, FALSE, FALSE, FALSE)
),

candidates AS (
    SELECT
        strata.stratum_id,
        donors.stratum_id AS donor_id,
        pools.position,
        pools.pool
    FROM effort.landed_strata AS strata
    CROSS JOIN pools
    INNER JOIN effort.landed_strata AS donors
        ON
            (NOT pools.same_fleet OR strata.fleet = donors.fleet)
            AND (NOT pools.same_year OR strata.year = donors.year)
            AND (NOT pools.same_area OR strata.area IS NOT DISTINCT FROM donors.area)
            AND (NOT pools.same_season OR strata.season = donors.season)
    WHERE donors.tracked_lb > 0
),

tracked_vessels AS (
    SELECT DISTINCT
        stratum_id,
        vessel_id
    FROM effort.tracked_landings
),

large_enough AS (
    SELECT
        candidates.stratum_id,
        candidates.position
    FROM candidates
    INNER JOIN tracked_vessels ON candidates.donor_id = tracked_vessels.stratum_id
    CROSS JOIN settings.effort AS settings
    GROUP BY candidates.stratum_id, candidates.position, candidates.pool, settings.min_vessels
    HAVING
        count(DISTINCT tracked_vessels.vessel_id) >= settings.min_vessels OR candidates.pool = 'all'
)

SELECT
    candidates.stratum_id,
    candidates.donor_id,  -- The stratum_id whose tracked trips are used.
    candidates.pool  -- What the donors share with the stratum: own, both_fleets, year_and_area, year_and_season, year, area_and_season, area or all.
FROM candidates
INNER JOIN large_enough
    ON
        candidates.stratum_id = large_enough.stratum_id
        AND candidates.position = large_enough.position
QUALIFY candidates.position = min(candidates.position) OVER (PARTITION BY candidates.stratum_id)
