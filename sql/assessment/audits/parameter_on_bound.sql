-- Warning: an assessment parameter ended on a bound, or the data say nothing about it. The
-- standard errors take it as known. Fix it in assessment.fixed, or move the bound.
SELECT
    parameter,
    status,
    value
FROM assessment.parameters
WHERE status IN ('on bound', 'no information')
