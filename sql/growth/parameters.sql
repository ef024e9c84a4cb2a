-- The growth parameters one to a row, with 95% intervals.
-- Grain: one row per series, cohort, method and parameter that was estimated.
WITH listed AS (
    SELECT
        series,
        cohort,
        method,
        t_95,
        unnest(['linf', 'k', 't0', 'c', 'ts']) AS parameter,
        unnest([linf, k, t0, if(curve = 'plain', NULL, c), ts]) AS estimate,
        unnest([linf_se, k_se, t0_se, c_se, ts_se]) AS se
    FROM growth.fits
)

SELECT
    series,
    cohort,
    method,
    parameter,  -- linf (mm), k (per year), t0 (years), c or ts (years).
    estimate,  -- The estimate.
    se,  -- Its standard error.
    estimate - t_95 * se AS lower_95,  -- Lower 95% limit.
    estimate + t_95 * se AS upper_95  -- Upper 95% limit.
FROM listed
WHERE estimate IS NOT NULL
