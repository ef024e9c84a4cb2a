-- The seasonal curve's parameters over the bootstrap replicates. These show the error of sampling
-- within months, and of finding the modes, but no scatter from month to month.
-- Grain: one row per series, cohort and parameter.
-- Method: Xu and Mohammed (1996), step 4.
WITH listed AS (
    SELECT
        series,
        cohort,
        replicate,
        unnest(['linf', 'k', 't0', 'c', 'ts']) AS parameter,
        unnest([linf, k, t0, c, ts]) AS value
    FROM growth.refits
    WHERE replicate > 0
),

-- ts is a time of year, so each replicate's is moved by whole years to lie nearest the estimate.
aligned AS (
    SELECT
        listed.series,
        listed.cohort,
        listed.parameter,
        fitted.estimate,
        listed.value
        - if(listed.parameter = 'ts', round(listed.value - fitted.estimate), 0) AS value
    FROM listed
    INNER JOIN growth.parameters AS fitted
        ON
            listed.series = fitted.series
            AND listed.cohort = fitted.cohort
            AND listed.parameter = fitted.parameter
            AND fitted.method = 'clm_seasonal'
)

SELECT
    series,
    cohort,
    parameter,  -- linf (mm), k (per year), t0 (years), c or ts (years).
    estimate,  -- The estimate from the observed samples.
    count(value) AS n_replicates,  -- Replicates that gave a fit.
    avg(value) AS mean,  -- Their mean.
    avg(value) - estimate AS bias,  -- Their mean less the estimate.
    stddev_samp(value) AS sd,  -- Their standard deviation.
    quantile_cont(value, 0.025) AS lower_95,  -- Their 2.5th percentile.
    quantile_cont(value, 0.975) AS upper_95  -- Their 97.5th percentile.
FROM aligned
GROUP BY series, cohort, parameter, estimate
