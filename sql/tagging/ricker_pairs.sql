-- Losses between two pre-season releases, for every pair of groups and every pair of sets.
-- Grain: one row per scope, level, earlier and later.
-- Method: Ricker's two releases, Phares (1980) eqs. 1 and 2.
SELECT
    first_out.scope,
    first_out.level,
    first_out.name AS earlier,  -- The group or set released first.
    last_out.name AS later,  -- The one released after it.
    first_out.days_to_season - last_out.days_to_season AS days_apart,  -- Days between the releases.
    first_out.return_rate / nullif(last_out.return_rate, 0) AS survival,  -- Share surviving those days (S).
    -ln(nullif(survival, 0)) / nullif(days_apart, 0) AS rate_per_day,  -- M for all areas, X for one.
    sqrt(first_out.log_rate_variance + last_out.log_rate_variance)
    / nullif(days_apart, 0) AS binomial_se,  -- Its standard error by chance alone.
    CASE
        WHEN days_apart = 0 THEN 'both were released on the same day'
        WHEN rate_per_day IS NULL THEN 'one of the two has no recaptures in the window'
    END AS reason  -- Why there is no estimate.
FROM tagging.return_rates AS first_out
INNER JOIN tagging.return_rates AS last_out
    ON
        first_out.scope = last_out.scope
        AND first_out.level = last_out.level
        AND (first_out.days_to_season, last_out.name) > (last_out.days_to_season, first_out.name)
