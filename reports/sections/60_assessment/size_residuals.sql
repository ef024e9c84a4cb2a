-- Residuals of the size compositions by year, scaled so that each has a variance near 1.
-- Cells: fleet, year, bin
-- Contributors: vessels, dealers
-- Exempt: is_survey
-- Follows: size_sellers
SELECT
    fits.fleet,
    fits.year,
    fits.bin,
    NOT fleets.is_fishery AS is_survey,
    sum(fits.pearson_residual) / sqrt(count(*)) AS residual,
    nullif(list_distinct(flatten(list(behind.vessels))), []) AS vessels,
    nullif(list_distinct(flatten(list(behind.dealers))), []) AS dealers
FROM assessment.size_fits AS fits
INNER JOIN assessment.fleets AS fleets ON fits.fleet = fleets.fleet
LEFT JOIN assessment.contributors AS behind
    ON
        behind.data = 'sizes' AND fleets.is_fishery
        AND fits.year = behind.year AND fits.month = behind.month
WHERE fits.year <= getvariable('report_year')
GROUP BY fits.fleet, fits.year, fits.bin, fleets.is_fishery
ORDER BY fits.fleet, fits.year, fits.bin
