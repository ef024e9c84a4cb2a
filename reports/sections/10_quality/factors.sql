-- Factors from tail weight to whole weight.
-- Public: constants.
SELECT
    species,
    whole_to_tail,
    source
FROM reference.species
WHERE whole_to_tail IS NOT NULL
ORDER BY species
