-- Warning: some fleet effort is in strata with no catch rate, and the bycatch totals leave it
-- out. See unsampled_effort in bycatch.totals.
SELECT
    year,
    max(unsampled_effort) AS unsampled_effort
FROM bycatch.totals
WHERE unsampled_effort > 0
GROUP BY year
