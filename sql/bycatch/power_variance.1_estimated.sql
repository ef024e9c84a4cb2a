-- Variance that the error in fishing power adds to each total.
-- Grain: one row per species and year with imputed cells.
-- Method: delta method. A factor 1% too high lowers a cell's bycatch by 1% of its borrowed share.
WITH slopes AS (
    SELECT
        rates.species,
        cells.year,
        blocks.gear,
        sum(cells.fleet_effort * rates.cpue * rates.imputed_weight) AS slope
    FROM bycatch.rates AS rates
    INNER JOIN bycatch.cells AS cells
        ON rates.period = cells.period AND rates.stratum_key = cells.stratum_key
    INNER JOIN bycatch.blocks AS blocks ON rates.stratum_key = blocks.stratum_key
    WHERE rates.is_imputed
    GROUP BY rates.species, cells.year, blocks.gear
)

SELECT
    here.species,
    here.year,
    greatest(sum(here.slope * there.slope * pairs.log_covariance), 0) AS variance  -- Variance of the total.
FROM slopes AS here
INNER JOIN slopes AS there ON here.species = there.species AND here.year = there.year
INNER JOIN bycatch.power_covariance AS pairs
    ON here.species = pairs.species AND here.gear = pairs.gear AND there.gear = pairs.other_gear
GROUP BY here.species, here.year
