-- Warning: some mortality rates could not be estimated from the tags. See tagging.estimates.reason.
SELECT
    method,
    comparison,
    parameter,
    reason
FROM tagging.estimates
WHERE estimate IS NULL
