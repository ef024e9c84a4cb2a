-- The species to compare, each named by any of its names, and the unit of its catch.
-- Grain: one row per species.
WITH listed AS (
    SELECT unnest(species) AS written FROM settings.stratification
),

recorded AS (
    SELECT
        species,
        count(number) > 0 AS is_counted,
        count(weight_kg) > 0 AS is_weighed
    FROM observer.tow_catch
    GROUP BY species
)

SELECT DISTINCT
    coalesce(recorded.species, known.species, listed.written) AS species,  -- Species code.
    CASE
        WHEN recorded.is_weighed AND (gulf.is_penaeid OR NOT recorded.is_counted) THEN 'kg'
        WHEN recorded.is_counted THEN 'number'
    END AS unit  -- kg (whole weight) for shrimp and number for other species, or else the one that is recorded; NULL if neither is.
FROM listed
LEFT JOIN reference.species_names AS known
    ON name_letters(listed.written) = name_letters(known.name)
LEFT JOIN reference.species AS gulf ON known.species = gulf.species
LEFT JOIN recorded
    ON name_letters(coalesce(known.species, listed.written)) = name_letters(recorded.species)
