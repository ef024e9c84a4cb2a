-- Each index value beside its fitted value.
-- Grain: one row per fleet, year and month.
SELECT
    observed.fleet,
    observed.year,
    observed.month,
    observed.index,
    observed.log_se,
    fitted.expected,
    fitted.q,
    ln(observed.index / fitted.expected) AS log_residual,  -- Log of observed over fitted.
    log_residual / observed.log_se AS standardised_residual  -- The same in standard errors.
FROM assessment.observed_indices AS observed
INNER JOIN assessment.expected_indices AS fitted
    ON
        observed.fleet = fitted.fleet
        AND observed.year = fitted.year
        AND observed.month = fitted.month
ORDER BY observed.fleet, observed.step
