-- Catch of each compared species in each sampled tow.
-- Grain: one row per species and tow_id. An unknown catch has no row.
-- Stored as: view
SELECT
    catches.species,
    catches.tow_id,
    compared.unit,  -- Unit of the catch: kg (whole weight) or number.
    if(compared.unit = 'kg', catches.weight_kg, catches.number) AS catch  -- Catch of the whole tow.
FROM observer.tow_catch AS catches
INNER JOIN stratification.species AS compared ON catches.species = compared.species
WHERE catch IS NOT NULL
