-- The species to estimate, and the unit of each one's catch.
-- Grain: one row per species.
-- Needs: bycatch.options
WITH recorded AS (
    SELECT
        species,
        unit,
        bool_or(catch > 0) AS was_caught
    FROM ready.sampled_catch
    GROUP BY species, unit
),

listed AS (
    SELECT unnest(species) AS written FROM settings.bycatch
),

-- A listed species may be written by any of its names.
wanted AS (
    SELECT DISTINCT coalesce(own.species, known.species, listed.written) AS species
    FROM listed
    LEFT JOIN recorded AS own ON lower(listed.written) = lower(own.species)
    LEFT JOIN reference.species_names AS known ON lower(listed.written) = lower(known.name)
    UNION
    SELECT species FROM recorded
    WHERE NOT EXISTS (SELECT 1 FROM listed)
)

SELECT
    wanted.species,  -- Species code.
    coalesce(min(recorded.unit) FILTER (recorded.was_caught), min(recorded.unit)) AS unit,  -- Unit of the catch; NULL if the inputs do not say.
    count(recorded.species) > 0 AS is_recorded,  -- False for a listed species with no catch row at all.
    count(*) FILTER (recorded.unit IS NOT NULL OR recorded.was_caught) AS n_units  -- Units in which it is recorded; a catch with no unit counts as one more.
FROM wanted
LEFT JOIN recorded ON wanted.species = recorded.species
GROUP BY wanted.species
