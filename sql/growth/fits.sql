-- Growth curves by every method. A plain curve has c = 0 and no ts.
-- Grain: one row per series, cohort and method.
-- Method: Xu and Mohammed (1996) eq. 1; the macro growth_length evaluates it.
WITH gathered AS (
    SELECT * FROM growth.curves
    UNION ALL BY NAME
    SELECT * FROM growth.elefan_curves
),

seen AS (
    SELECT
        series,
        cohort,
        source,
        max(age_years) - min(age_years) AS span_years,
        max(max(length_mm)) OVER (PARTITION BY series) AS longest_mm
    FROM growth.length_at_age
    GROUP BY series, cohort, source
),

-- ELEFAN can score well with a slow curve that joins the peaks of different cohorts.
strays AS (
    SELECT gathered.series
    FROM gathered
    INNER JOIN growth.length_at_age AS points ON gathered.series = points.series
    WHERE gathered.source = 'elefan' AND points.source = 'clm'
    GROUP BY gathered.series
    HAVING avg(abs(growth_length(
        points.age_years, gathered.linf, gathered.k, gathered.t0, gathered.c, gathered.ts
    ) / nullif(points.length_mm, 0) - 1)) > 0.1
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
        if(gathered.linf > 1.5 * seen.longest_mm, 'Linf is far beyond the lengths seen', NULL),
        if(seen.span_years < 0.75, 'the ages span under nine months', NULL),
        if(gathered.k_se > gathered.k, 'the standard error of K exceeds K', NULL),
        if(gathered.c - gathered.t_95 * gathered.c_se > 1, 'the curve shrinks each winter', NULL),
        if(strays.series IS NULL, NULL, 'it misses the central locations by over 10%'),
        if(gathered.at_limit, 'Linf or K is at the edge of the search', NULL)
    ), '') AS caution,  -- Why to doubt this fit.
    gathered.reason
FROM gathered
CROSS JOIN settings.growth AS options
LEFT JOIN seen
    ON
        gathered.series = seen.series
        AND gathered.cohort IS NOT DISTINCT FROM seen.cohort
        AND gathered.source = seen.source
        AND gathered.linf IS NOT NULL
LEFT JOIN strays ON gathered.series = strays.series AND gathered.source = 'elefan'
ORDER BY gathered.series, gathered.cohort, gathered.method
