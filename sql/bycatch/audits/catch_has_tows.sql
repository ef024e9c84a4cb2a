-- Error: no row of the sampled catch belongs to a sampled tow, so every bycatch would be 0. Load
-- sampled_tows and sampled_catch together, or neither.
SELECT species
FROM bycatch.species
WHERE is_recorded AND NOT EXISTS (SELECT 1 FROM bycatch.trip_catch)
