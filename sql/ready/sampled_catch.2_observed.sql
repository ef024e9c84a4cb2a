-- Catch of whole tows, from the raw observer tables. NULL where the amount is not known.
-- Grain: one row per tow_id and species.
-- Method: numbers for bycatch.counted_species and for a species never weighed; else whole weight.
-- Stored as: view
WITH measured AS (
    SELECT
        catches.species,
        bool_or(list_contains(chosen.counted_species, catches.species))
        OR (
            coalesce(max(catches.weight_kg), 0) = 0 AND coalesce(max(catches.number), 0) > 0
        ) AS is_counted
    FROM observer.tow_catch AS catches
    CROSS JOIN settings.bycatch AS chosen
    GROUP BY catches.species
)

SELECT
    catches.tow_id,
    catches.species,
    if(measured.is_counted, catches.number, catches.weight_kg) AS catch,  -- Amount caught by all nets.
    if(measured.is_counted, 'number', 'kg') AS unit  -- Unit of the catch: number, or whole kg.
FROM observer.tow_catch AS catches
INNER JOIN measured ON catches.species = measured.species
