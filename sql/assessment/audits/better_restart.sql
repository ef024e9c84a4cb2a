-- Warning: a restart found a better fit than the assessment's, which is therefore not the best.
-- Try other values in assessment.start.
SELECT
    run,
    change
FROM assessment.jitter
WHERE outcome = 'better'
