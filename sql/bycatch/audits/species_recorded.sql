-- Warning: a species in bycatch.species has no row in the sampled catch, so its bycatch is 0.
-- Check its spelling.
SELECT species
FROM bycatch.species
WHERE NOT is_recorded
