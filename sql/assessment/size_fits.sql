-- Each observed proportion at size beside its fitted value.
-- Grain: one row per fleet, year, month and bin.
SELECT
    observed.fleet,
    observed.year,
    observed.month,
    observed.bin,
    bins.unit,
    bins.size_min,
    bins.size_max,
    observed.sample_size,
    observed.proportion,
    fitted.expected,
    (observed.proportion - fitted.expected)
    / nullif(sqrt(fitted.expected * (1 - fitted.expected) / observed.sample_size), 0) AS pearson_residual  -- Observed less fitted, in multinomial standard errors.
FROM assessment.observed_sizes AS observed
INNER JOIN assessment.size_bins AS bins ON observed.fleet = bins.fleet AND observed.bin = bins.bin
INNER JOIN assessment.expected_sizes AS fitted
    ON
        observed.fleet = fitted.fleet AND observed.year = fitted.year
        AND observed.month = fitted.month AND observed.bin = fitted.bin
ORDER BY observed.fleet, observed.step, observed.bin
