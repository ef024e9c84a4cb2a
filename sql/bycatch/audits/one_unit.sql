-- Error: a species has catches in more than one unit (a blank counts as one), and they cannot be
-- added. Convert them to one, give each unit its own species name, or leave the species out with
-- bycatch.species.
SELECT species
FROM bycatch.species
WHERE n_units > 1
UNION
-- A zero or a blank needs no unit, but must not stand beside another row of its tow.
SELECT empty.species
FROM ready.sampled_catch AS empty
INNER JOIN ready.sampled_catch AS other
    ON empty.tow_id = other.tow_id AND empty.species = other.species
WHERE empty.unit IS NULL AND coalesce(empty.catch, 0) = 0 AND other.unit IS NOT NULL
