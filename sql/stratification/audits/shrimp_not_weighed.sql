-- Warning: sampled tows with an unknown weight of shrimp are left out of the catch-effort curve
-- and the effects of gear.
SELECT tow_id FROM stratification.tows
WHERE shrimp_kg_per_net IS NULL
