-- Recaptures in all areas by period, and the regression line, for the first twelve experiments.
-- Public: tag returns, which name no vessel or dealer.
SELECT
    experiment,
    period,
    regression_fit,
    nullif(recaptured, 0) AS recaptured
FROM tagging.catch_curves
WHERE scope = 'all areas' AND regression_fit IS NOT NULL
QUALIFY dense_rank() OVER (ORDER BY experiment) <= 12
ORDER BY experiment, period
