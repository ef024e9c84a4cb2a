-- The last year of each sensitivity run.
-- Public: results of a model of the whole stock.
-- Needs: assessment.sensitivity
SELECT
    format('{} = {:.3g}', runs.parameter, runs.value) AS change,
    runs.year,
    runs.spawning_biomass_t,
    runs.biomass_change,
    runs.f_change,
    fits.negative_log_likelihood - base.negative_log_likelihood AS likelihood_change
FROM assessment.sensitivity AS runs
INNER JOIN assessment.sensitivity_fits AS fits ON runs.run = fits.run
CROSS JOIN assessment.fit AS base
WHERE runs.year <= getvariable('report_year')
QUALIFY runs.year = max(runs.year) OVER ()
ORDER BY runs.run
