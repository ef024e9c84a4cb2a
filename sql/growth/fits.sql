-- Growth curves by every method. A plain curve has c = 0 and no ts.
-- Grain: one row per series, cohort and method.
-- Method: Xu and Mohammed (1996) eq. 1; the macro growth_length evaluates it.
WITH gathered AS (
    SELECT * FROM growth.curves
    UNION ALL BY NAME
    SELECT * FROM growth.elefan_curves
),

longest AS (
    SELECT
        series,
        max(length_mm) AS length_mm
    FROM growth.length_at_age
    GROUP BY series
)

SELECT
    gathered.series,
    gathered.cohort,
    gathered.method,
    gathered.source,
    gathered.curve,
    gathered.source IN ('loaded', options.method) AS is_chosen,  -- From a loaded series, or by growth.method.
    gathered.n_points,
    gathered.linf,
    gathered.linf_se,
    gathered.k,
    gathered.k_se,
    gathered.t0,
    gathered.t0_se,
    gathered.c,
    gathered.c_se,
    gathered.ts,
    gathered.ts_se,
    gathered.t_95,
    (gathered.ts + 1.5) % 1 AS winter_point,  -- Fraction of the year, from the birthday, at which growth is slowest.
    log10(gathered.k) + 2 * log10(gathered.linf) AS phi_prime,  -- Growth performance: log10 K + 2 log10 Linf, with Linf in mm.
    gathered.rss,
    gathered.score,
    nullif(concat_ws(
        '; ',
        if(gathered.k > options.max_k, 'K is implausibly high', NULL),
        if(
            gathered.linf > 1.5 * longest.length_mm AND gathered.source != 'elefan',
            'Linf is far beyond the lengths seen',
            NULL
        ),
        if(gathered.k_se > gathered.k, 'the standard error of K exceeds K', NULL),
        if(gathered.c - gathered.t_95 * gathered.c_se > 1, 'the curve shrinks each winter', NULL),
        if(gathered.at_limit, 'Linf or K is at the edge of the search', NULL)
    ), '') AS caution,  -- Why to doubt this fit.
    gathered.reason
FROM gathered
CROSS JOIN settings.growth AS options
LEFT JOIN longest ON gathered.series = longest.series
ORDER BY gathered.series, gathered.cohort, gathered.method
