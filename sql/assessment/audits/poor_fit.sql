-- Warning: the assessment misses some of its data by over twice their stated error, so its
-- standard errors are too small. Check the biology, and the log_se and sample_size of these data.
SELECT
    fleet,
    data,
    rms_residual
FROM assessment.goodness_of_fit
WHERE rms_residual > 2
