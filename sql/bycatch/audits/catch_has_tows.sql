-- Error: no row of the sampled catch belongs to a sampled tow, so every bycatch would be 0. Load
-- sampled_tows and sampled_catch together, or neither.
SELECT species
FROM bycatch.species
WHERE
    is_recorded AND NOT EXISTS (
        SELECT 1 FROM ready.sampled_catch AS catches
        INNER JOIN bycatch.tows AS tows ON catches.tow_id = tows.tow_id
    )
