-- Catch of each compared species in each sampled tow.
-- Grain: one row per species and tow_id. An unknown catch has no row.
-- Stored as: view
SELECT
    catches.species,
    catches.tow_id,
    compared.unit,  -- Unit of the catch: kg (whole weight) or number.
    CASE WHEN compared.unit = 'kg' THEN catches.weight_kg ELSE catches.number END AS catch  -- Catch of the whole tow.
FROM observer.tow_catch AS catches
INNER JOIN stratification.species AS compared ON catches.species = compared.species
WHERE catch IS NOT NULL
