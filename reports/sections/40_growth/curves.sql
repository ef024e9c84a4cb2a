-- Points and fitted seasonal curves (or plain ones, where the seasonal fit failed) of the latest
-- cohort with the most points in each series, twelve series at most. ELEFAN's curve is drawn on it too.
-- Public: research samples of lengths.
WITH panels AS (
    SELECT
        series,
        cohort,
        min(age_years) AS youngest,
        max(age_years) AS oldest
    FROM growth.length_at_age
    WHERE source != 'bhattacharya'
    GROUP BY series, cohort
    QUALIFY row_number() OVER (PARTITION BY series ORDER BY count(*) DESC, cohort DESC) = 1
    ORDER BY cohort IS NULL, series
    LIMIT 12
),

drawn AS (
    SELECT
        panels.series,
        panels.cohort,
        fits.source,
        'curve' AS kind,
        panels.youngest + (panels.oldest - panels.youngest) * steps.step / 60 AS age_years,
        growth_length(age_years, fits.linf, fits.k, fits.t0, fits.c, fits.ts) AS length_mm
    FROM panels
    INNER JOIN growth.fits AS fits
        ON panels.series = fits.series AND (panels.cohort = fits.cohort OR fits.cohort IS NULL)
    CROSS JOIN range(61) AS steps (step)
    WHERE fits.linf IS NOT NULL
    QUALIFY fits.curve = max(fits.curve) OVER (PARTITION BY fits.series, fits.source)
    UNION ALL
    SELECT
        points.series,
        points.cohort,
        points.source,
        'point' AS kind,
        points.age_years,
        points.length_mm
    FROM growth.length_at_age AS points
    INNER JOIN panels
        ON points.series = panels.series AND points.cohort IS NOT DISTINCT FROM panels.cohort
)

SELECT
    kind,
    age_years,
    length_mm,
    concat_ws(' ', series, cohort) AS name,
    CASE source
        WHEN 'clm' THEN 'Central location'
        WHEN 'bhattacharya' THEN 'Bhattacharya'
        WHEN 'elefan' THEN 'ELEFAN'
        ELSE 'Loaded ages'
    END AS method_name
FROM drawn
ORDER BY cohort IS NULL ASC, name ASC, source = 'clm' DESC, source ASC, age_years ASC
