-- The fit to the size compositions, over all months together.
-- Cells: fleet, bin
-- Contributors: vessels, dealers
WITH fitted AS (
    SELECT
        fits.*,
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
    bin,
    weighted_avg(proportion, sample_size) AS observed,
    weighted_avg(expected, sample_size) AS expected,
    nullif(list_distinct(flatten(list(vessels))), []) AS vessels,
    nullif(list_distinct(flatten(list(dealers))), []) AS dealers
FROM fitted
GROUP BY fleet, bin
ORDER BY fleet, bin
