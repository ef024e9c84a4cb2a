-- Catch per net of each compared species, and the blocks in which day and night can be compared.
-- Grain: one row per species and tow_id.
-- Method: the block rules of Smith et al. (2023), section 6, for each number of nets.
-- Stored as: view
SELECT
    catches.species,
    tows.nets,
    catches.unit,
    tows.tow_id,
    tows.trip_id,
    tows.vessel_id,
    dense_rank() OVER (ORDER BY tows.area, tows.depth_zone, tows.season) AS block,  -- Number of the area, depth zone and season.
    tows.day_night,
    least(tows.hours, curve.plateau_hours) AS capped_hours,  -- Hours towed, at most the plateau.
    catches.catch / tows.nets AS catch_per_net,  -- Catch of one net.
    count(DISTINCT CASE
        WHEN catches.catch > 0 THEN tows.day_night
    END) OVER one_block = 2 AS is_fitted,  -- Whether the block has a catch both by day and by night.
    bool_or(catches.catch = 0) OVER one_block AS in_occurrence_fit  -- Whether the block has a tow that caught none.
FROM stratification.catches AS catches
INNER JOIN stratification.tows AS tows ON catches.tow_id = tows.tow_id
CROSS JOIN stratification.effort_curve AS curve
WHERE tows.block IS NOT NULL AND tows.gear IS NOT NULL
WINDOW one_block AS (
    PARTITION BY catches.species, tows.nets, tows.area, tows.depth_zone, tows.season
)
