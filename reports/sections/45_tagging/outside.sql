-- The share caught outside the area by time at large, for weeks with ten recaptures or more.
-- Public: tag returns, which name no vessel or dealer.
SELECT
    phase,
    weighted_avg(days_at_large, recaptured) AS days_at_large,
    100 * sum(recaptured_outside) / sum(recaptured) AS outside_pct
FROM tagging.outside_share
GROUP BY phase, weeks_at_large
HAVING sum(recaptured) >= 10
ORDER BY phase DESC, weeks_at_large ASC
