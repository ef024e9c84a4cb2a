-- Error: a species has catches in more than one unit (a blank counts as one), and they cannot be
-- added. Convert them to one, give each unit its own species name, or leave the species out with
-- bycatch.species.
SELECT species
FROM bycatch.species
WHERE n_units > 1
