-- The middle and the spread of each year's standardised residuals.
-- Public: research survey data.
SELECT
    species,
    concat_ws('/', survey, species, season) AS series_key,
    year,
    quantile_cont(standardised_residual, 0.025) AS low,
    median(standardised_residual) AS middle,
    quantile_cont(standardised_residual, 0.975) AS high
FROM survey.residuals
WHERE standardised_residual IS NOT NULL AND year <= getvariable('report_year')
GROUP BY survey, species, season, year
ORDER BY species, series_key, year
