-- The fit to the fishery's catch per unit of effort.
-- Cells: fleet, date
-- Contributors: vessels, dealers
SELECT
    fits.fleet,
    make_date(fits.year, fits.month, 15) AS date,
    fits.index,
    fits.index / exp(1.96 * fits.log_se) AS low,
    fits.index * exp(1.96 * fits.log_se) AS high,
    fits.expected,
    fits.standardised_residual,
    behind.vessels,
    behind.dealers
FROM assessment.index_fits AS fits
INNER JOIN assessment.fleets AS fleets ON fits.fleet = fleets.fleet
LEFT JOIN assessment.contributors AS behind
    ON behind.data = 'index' AND fits.year = behind.year AND fits.month = behind.month
WHERE fleets.is_fishery AND fits.year <= getvariable('report_year')
ORDER BY date
