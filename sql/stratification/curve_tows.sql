-- The tows of the catch-effort curve: those whose shrimp were all weighed.
-- Grain: one row per tow_id.
-- Stored as: view
SELECT
    tow_id,
    vessel_id,
    hours,
    shrimp_kg_per_net
FROM stratification.tows
WHERE shrimp_kg_per_net IS NOT NULL
