-- The code of the species that assessment.species names.
-- Grain: one row.
SELECT coalesce(any_value(known.species), any_value(chosen.species)) AS species  -- Species code.
FROM settings.assessment AS chosen
LEFT JOIN reference.species AS known
    ON
        lower(chosen.species) IN (
            known.species, lower(known.common_name), lower(known.scientific_name)
        )
