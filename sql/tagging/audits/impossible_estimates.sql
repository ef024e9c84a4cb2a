-- Warning: a mortality rate from tags is negative, or a proportion is above 1. It is shown as
-- computed, since replacing it would bias any mean, and is marked in tagging.estimates.caution.
SELECT
    method,
    comparison,
    parameter,
    estimate
FROM tagging.estimates
WHERE estimate < 0 OR (unit = 'proportion' AND estimate > 1)
