-- The fit to each survey's index.
-- Public: research survey data.
SELECT
    fits.fleet,
    make_date(fits.year, fits.month, 15) AS date,
    fits.index,
    fits.index / exp(1.96 * fits.log_se) AS low,
    fits.index * exp(1.96 * fits.log_se) AS high,
    fits.expected,
    fits.standardised_residual
FROM assessment.index_fits AS fits
INNER JOIN assessment.fleets AS fleets ON fits.fleet = fleets.fleet
WHERE NOT fleets.is_fishery AND fits.year <= getvariable('report_year')
ORDER BY fits.fleet, date
