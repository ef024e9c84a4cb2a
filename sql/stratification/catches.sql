-- Catch of each compared species in each sampled tow.
-- Grain: one row per species and tow_id. An unknown catch has no row.
-- Stored as: view
SELECT
    catches.species,
    catches.tow_id,
    if(known.is_penaeid, 'kg', 'number') AS unit,  -- kg (whole weight) for shrimp, number for other species.
    if(known.is_penaeid, catches.weight_kg, catches.number) AS catch  -- Catch of the whole tow.
FROM observer.tow_catch AS catches
LEFT JOIN reference.species AS known ON catches.species = known.species
CROSS JOIN settings.stratification AS chosen
WHERE list_contains(chosen.species, catches.species) AND catch IS NOT NULL
