-- The return rate of each pre-season group, and the fitted one.
-- Public: tag returns, which name no vessel or dealer.
SELECT
    rates.scope,
    rates.days_to_season,
    100 * rates.return_rate AS returned_pct,
    100 * beta.estimate * exp(-losses.estimate * rates.days_to_season) AS fitted_pct
FROM tagging.return_rates AS rates
INNER JOIN tagging.fitted_rates AS beta ON rates.scope = beta.scope AND beta.parameter = 'beta'
INNER JOIN tagging.fitted_rates AS losses
    ON rates.scope = losses.scope AND losses.method = 'paulik_losses' AND losses.parameter != 'beta'
WHERE rates.level = 'group' AND beta.estimate IS NOT NULL
ORDER BY rates.scope, rates.days_to_season, rates.name
