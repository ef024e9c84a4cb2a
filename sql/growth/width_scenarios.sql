-- The seasonal curve under each of five widths of the central range.
-- Grain: one row per series, cohort and width.
-- Method: Xu and Mohammed (1996), step 4.
SELECT
    refits.series,
    refits.cohort,
    widths.position,
    refits.width,
    refits.linf,
    refits.linf_se,
    refits.k,
    refits.k_se,
    refits.t0,
    refits.t0_se,
    refits.c,
    refits.c_se,
    refits.ts,
    refits.ts_se,
    refits.reason
FROM growth.refits AS refits
INNER JOIN growth.widths AS widths ON refits.width = widths.width
WHERE refits.width != 'chosen'
ORDER BY refits.series, refits.cohort, widths.position
