-- The life-history values that the model is given.
-- Public: biology.
SELECT
    parameter,
    format('{:.4g}', value) AS value,
    unit,
    source
FROM assessment.biology
ORDER BY parameter
