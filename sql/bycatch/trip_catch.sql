-- Catch of each trip in each stratum. A trip that caught none has no row.
-- Grain: one row per species, trip and stratum with a catch record.
-- Stored as: view
SELECT
    catches.species,
    tows.period,
    tows.stratum_key,
    tows.trip_key,
    coalesce(sum(catches.catch), 0) AS catch,  -- Catch, y.
    coalesce(sum(catches.catch * catches.catch), 0) AS tow_yy,  -- Sum over tows of catch squared.
    coalesce(sum(catches.catch * tows.effort), 0) AS tow_xy,  -- Sum over tows of catch times effort.
    sum(CASE WHEN catches.catch IS NULL THEN tows.effort ELSE 0 END) AS skipped_effort  -- Effort of the tows on which the species was not looked for.
FROM ready.sampled_catch AS catches
INNER JOIN bycatch.tows AS tows ON catches.tow_id = tows.tow_id
GROUP BY catches.species, tows.period, tows.stratum_key, tows.trip_key
