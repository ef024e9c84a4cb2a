-- What ELEFAN searches, from the settings or else from the data. Its moving average should be as
-- wide as a cohort: a narrower one turns noise into peaks, which favours slow curves with many cohorts.
-- Grain: one row per series.
WITH spreads AS (
    SELECT
        means.series,
        sqrt(weighted_avg(pow(frequencies.length_mm - means.length_mm, 2), frequencies.count))
            AS sd_mm
    FROM growth.range_means AS means
    INNER JOIN growth.frequencies AS frequencies
        ON
            means.series = frequencies.series
            AND means.sample_date = frequencies.sample_date
            AND frequencies.length_mm BETWEEN means.range_min_mm AND means.range_max_mm
    WHERE means.width = 'widest' AND means.is_fitted
    GROUP BY means.series, means.cohort, means.sample_date
),

typical AS (
    SELECT
        series,
        median(sd_mm) AS sd_mm
    FROM spreads
    GROUP BY series
)

SELECT
    classes.series,
    classes.class_width_mm,
    1 + 2 * coalesce(
        options.elefan_half_window, greatest(ceil(2 * typical.sd_mm / classes.class_width_mm), 2)
    )::INT AS window_classes,  -- Classes in the moving average: two standard deviations of a cohort each side.
    coalesce(options.elefan_linf_mm[1], 0.7 * classes.large_mm) AS linf_min,  -- Lowest Linf tried, mm.
    coalesce(options.elefan_linf_mm[2], 1.3 * classes.large_mm) AS linf_max,  -- Highest Linf tried, mm.
    coalesce(options.elefan_k[1], 0.2) AS k_min,  -- Lowest K tried, per year.
    coalesce(options.elefan_k[2], options.max_k) AS k_max  -- Highest K tried, per year.
FROM growth.series AS classes
CROSS JOIN settings.growth AS options
LEFT JOIN typical ON classes.series = typical.series
