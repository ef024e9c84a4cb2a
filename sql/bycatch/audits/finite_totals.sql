-- Error: a bycatch total is negative or not finite. Check the sizes of the catches and efforts.
SELECT
    species,
    year
FROM bycatch.totals
WHERE
    bycatch < 0 OR NOT isfinite(bycatch)
    OR NOT isfinite(bycatch_se_full) OR NOT isfinite(upper_95)
