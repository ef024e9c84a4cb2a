-- Catch and effort of each trip, with the zeros. Read only for pooling, imputing and calibrating.
-- Grain: one row per species, year, stratum and trip on which the species was looked for.
-- Stored as: view
SELECT
    listed.species,
    tows.period,
    tows.year,
    tows.stratum_key,
    tows.trip_key,
    coalesce(sum(catches.catch), 0) AS catch,  -- Catch.
    sum(tows.effort) AS effort  -- Effort.
FROM bycatch.species AS listed
CROSS JOIN bycatch.tows AS tows
LEFT JOIN ready.sampled_catch AS catches
    ON listed.species = catches.species AND tows.tow_id = catches.tow_id
WHERE catches.tow_id IS NULL OR catches.catch IS NOT NULL
GROUP BY listed.species, tows.period, tows.year, tows.stratum_key, tows.trip_key
