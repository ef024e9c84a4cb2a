-- The parameters other than the monthly deviations.
-- Public: results of a model of the whole stock.
SELECT
    parameter,
    format('{:.4g}', value) AS value,
    format('{:.2g}', se) AS se,
    format('{:.3g} to {:.3g}', lower, upper) AS bounds,
    status
FROM assessment.parameters
WHERE year IS NULL
ORDER BY status = 'fixed', position
