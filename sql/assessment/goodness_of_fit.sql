-- How closely each source of data is fitted, against the error that was stated for it.
-- Grain: one row per fleet and data.
WITH residuals AS (
    SELECT
        fleet,
        'index' AS data,
        year * 12 + month AS sample,
        standardised_residual AS residual
    FROM assessment.index_fits
    UNION ALL
    SELECT
        fleet,
        'sizes' AS data,
        year * 12 + month AS sample,
        pearson_residual AS residual
    FROM assessment.size_fits
)

SELECT
    fleet,
    data,  -- index or sizes.
    count(DISTINCT sample) AS n_months,  -- Months observed.
    avg(residual) AS mean_residual,  -- Mean standardised residual; near 0 in a good fit.
    sqrt(avg(residual * residual)) AS rms_residual  -- Their root mean square; near 1 if the stated errors are right.
FROM residuals
GROUP BY fleet, data
ORDER BY data, fleet
