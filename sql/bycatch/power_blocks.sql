-- Which blocks enter the fit of fishing power.
-- Grain: one row per species, period and block with tows.
-- Method: Smith et al. (2023), section 6. A block enters if two gears or more caught the species
-- there. The fit of occurrence also leaves out the blocks where every tow caught it.
-- Optional: input.gear_effects
WITH positive AS (
    SELECT
        catches.species,
        tows.period,
        tows.stratum_key,
        count(*) AS n_tows
    FROM ready.sampled_catch AS catches
    INNER JOIN bycatch.tows AS tows ON catches.tow_id = tows.tow_id
    WHERE catches.catch > 0
    GROUP BY catches.species, tows.period, tows.stratum_key
)

SELECT
    samples.species,
    samples.period,
    blocks.block_key,
    count(positive.n_tows) >= 2 AS is_fitted,  -- True if at least two gears have a positive catch.
    is_fitted AND sum(positive.n_tows) < sum(samples.n_tows) AS in_occurrence_fit  -- True if some tow also caught none.
FROM bycatch.samples AS samples
INNER JOIN bycatch.blocks AS blocks ON samples.stratum_key = blocks.stratum_key
LEFT JOIN positive
    ON
        samples.species = positive.species
        AND samples.period = positive.period
        AND samples.stratum_key = positive.stratum_key
CROSS JOIN bycatch.options AS options
WHERE
    options.impute AND samples.n_tows > 0 AND blocks.gear IS NOT NULL
    AND samples.species NOT IN (SELECT loaded.species FROM input.gear_effects AS loaded)
GROUP BY samples.species, samples.period, blocks.block_key
