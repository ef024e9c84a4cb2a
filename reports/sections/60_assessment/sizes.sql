-- The fit to the size compositions, over all months together.
-- Cells: fleet, year, bin
-- Contributors: vessels, dealers
-- Exempt: is_survey
-- Quantity: size_share
-- Amount: observed
-- Follows: size_sellers
WITH fitted AS (
    SELECT
        fits.*,
        NOT fleets.is_fishery AS is_survey,
        behind.vessels,
        behind.dealers
    FROM assessment.size_fits AS fits
    INNER JOIN assessment.fleets AS fleets ON fits.fleet = fleets.fleet
    LEFT JOIN assessment.contributors AS behind
        ON
            behind.data = 'sizes' AND fleets.is_fishery AND fits.proportion > 0
            AND fits.year = behind.year AND fits.month = behind.month
    WHERE fits.year <= getvariable('report_year')
)

SELECT
    fleet,
    NULL AS year,
    bin,
    is_survey,
    weighted_avg(proportion, sample_size) AS observed,
    weighted_avg(expected, sample_size) AS expected,
    nullif(list_distinct(flatten(list(vessels))), []) AS vessels,
    nullif(list_distinct(flatten(list(dealers))), []) AS dealers
FROM fitted
GROUP BY fleet, bin, is_survey
ORDER BY fleet, bin
