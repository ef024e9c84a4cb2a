-- The parameters other than the monthly deviations.
-- Public: results of a model of the whole stock.
SELECT
    parameter,
    value,
    se,
    replace(format('{:.3g} to {:.3g}', lower, upper), '-', '−') AS bounds,
    status
FROM assessment.parameters
WHERE year IS NULL
ORDER BY status = 'fixed', position
