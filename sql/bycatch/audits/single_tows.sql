-- Warning: some strata have a single tow, which adds no variance to bycatch_se. See
-- n_single_tow_strata in bycatch.totals; bycatch_se_full allows for them.
SELECT
    year,
    max(n_single_tow_strata) AS n_single_tow_strata
FROM bycatch.totals
WHERE n_single_tow_strata > 0
GROUP BY year
