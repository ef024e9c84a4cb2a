-- Standardised residuals against normal quantiles, thinned to one in each 0.1 of the quantile.
-- Public: research survey data.
SELECT
    species,
    concat_ws('/', survey, species, season) AS series_key,
    avg(normal_quantile) AS expected,
    avg(standardised_residual) AS observed
FROM survey.residuals
WHERE standardised_residual IS NOT NULL
GROUP BY survey, species, season, round(normal_quantile, 1)
ORDER BY species, series_key, expected
