-- The life-history values that the model is given.
-- Public: biology.
SELECT
    parameter,
    value,
    unit,
    source
FROM assessment.biology
ORDER BY parameter
