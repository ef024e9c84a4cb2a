-- Gear effects and fishing power, as in Smith et al. (2023) Tables 6.2, 6.3, 7.1 and 7.2.
-- Needs: bycatch.gear_effects
-- Cells: species, gear
-- Labels: note
-- Contributors: vessels
WITH observed AS (
    SELECT
        samples.species,
        blocks.gear,
        flatten(list(samples.vessel_ids)) AS vessels
    FROM bycatch.samples AS samples
    INNER JOIN bycatch.blocks AS blocks ON samples.stratum_key = blocks.stratum_key
    INNER JOIN bycatch.power_blocks AS fitted
        ON
            samples.species = fitted.species
            AND samples.period = fitted.period
            AND blocks.block_key = fitted.block_key
    WHERE fitted.is_fitted
    GROUP BY samples.species, blocks.gear
)

SELECT
    effects.species,
    effects.gear,
    power.note,
    effects.n_occurrence,
    effects.n_positive,
    effects.p_occurrence,
    effects.p_se,
    effects.catch_when_present,
    effects.catch_when_present_se,
    effects.predicted_catch,
    effects.reference_catch,
    power.factor,
    power.factor_se,
    list_distinct(observed.vessels) AS vessels
FROM bycatch.gear_effects AS effects
INNER JOIN bycatch.fishing_power AS power
    ON effects.species = power.species AND effects.gear = power.gear
LEFT JOIN observed ON effects.species = observed.species AND effects.gear = observed.gear
ORDER BY effects.species ASC, effects.is_reference DESC, effects.gear ASC
