-- Catch of whole tows, from the raw observer tables. NULL where the amount is not known.
-- Grain: one row per tow_id and species.
-- Method: numbers for bycatch.counted_species and for a species never weighed; else whole weight,
-- also for a listed species that is never counted.
-- Stored as: view
WITH listed AS (
    SELECT unnest(counted_species) AS written FROM settings.bycatch
),

counted AS (
    SELECT DISTINCT name_letters(coalesce(known.species, listed.written)) AS letters
    FROM listed
    LEFT JOIN reference.species_names AS known
        ON name_letters(listed.written) = name_letters(known.name)
),

measured AS (
    SELECT
        catches.species,
        (count(counted.letters) > 0 AND count(catches.number) > 0)
        OR (
            coalesce(max(catches.weight_kg), 0) = 0 AND coalesce(max(catches.number), 0) > 0
        ) AS is_counted
    FROM observer.tow_catch AS catches
    LEFT JOIN counted ON name_letters(catches.species) = counted.letters
    GROUP BY catches.species
)

SELECT
    catches.tow_id,
    catches.species,
    CASE WHEN measured.is_counted THEN catches.number ELSE catches.weight_kg END AS catch,  -- Amount caught by all nets.
    CASE WHEN measured.is_counted THEN 'number' ELSE 'kg' END AS unit  -- Unit of the catch: number, or whole kg.
FROM observer.tow_catch AS catches
INNER JOIN measured ON catches.species = measured.species
