-- The curves that are compared: the cohorts of a series, the series of a cohort, the two methods
-- for one cohort, and every pair of loaded series, whose names may tell their sex and year.
-- Grain: one row per series_a, cohort_a, method_a, series_b, cohort_b and method_b.
WITH fitted AS (
    SELECT
        curves.series,
        curves.cohort,
        curves.method,
        curves.source,
        coalesce(curves.cohort::VARCHAR, regexp_extract(curves.series, '(19|20)\d\d')) AS year,
        if(curves.source = 'loaded', replace(curves.series, year, ''), curves.series) AS lineage,
        regexp_replace(lower(lineage), '(fe)?males?|^[mf]$', '') AS stock,
        row_number() OVER (
            ORDER BY curves.source DESC, curves.series ASC, curves.cohort ASC
        ) AS position
    FROM growth.curves AS curves
    INNER JOIN settings.growth AS options ON curves.curve = options.compare_curve
    WHERE curves.linf IS NOT NULL
)

SELECT
    CASE
        WHEN one.source != other.source THEN 'methods'
        WHEN one.lineage = other.lineage THEN 'cohorts'
        WHEN one.year = other.year AND one.stock = other.stock THEN 'sexes'
        ELSE 'series'
    END AS contrast,  -- What differs: sexes, cohorts, methods, or else series.
    one.series AS series_a,  -- Series of the first curve.
    one.cohort AS cohort_a,  -- Its cohort.
    one.method AS method_a,  -- Its method.
    other.series AS series_b,  -- Series of the second curve.
    other.cohort AS cohort_b,  -- Its cohort.
    other.method AS method_b  -- Its method.
FROM fitted AS one
INNER JOIN fitted AS other ON one.position < other.position
WHERE
    (
        (one.source = 'loaded' AND other.source = 'loaded')
        OR (one.source = other.source AND (one.series = other.series OR one.cohort = other.cohort))
        OR (one.series = other.series AND one.cohort = other.cohort)
    )
    -- Pairs grow as the square of the series, so past 30 only the related ones are compared.
    AND (contrast != 'series' OR (SELECT count(DISTINCT fitted.series) FROM fitted) <= 30)
