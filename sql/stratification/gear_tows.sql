-- Tows of the blocks that hold both two-net and four-net samples.
-- Grain: one row per tow_id.
SELECT
    tows.tow_id,
    tows.vessel_id,
    tows.block,
    tows.nets,
    tows.headrope_ft,
    least(tows.hours, curve.plateau_hours) AS capped_hours,  -- Hours towed, at most the plateau.
    tows.shrimp_kg_per_net
FROM stratification.tows AS tows
CROSS JOIN stratification.effort_curve AS curve
WHERE tows.shrimp_kg_per_net IS NOT NULL AND tows.block IS NOT NULL AND tows.nets IN (2, 4)
QUALIFY count(DISTINCT tows.nets) OVER (PARTITION BY tows.block) = 2
