-- Each cohort's mean length at age, by the Central Location Measure.
-- Grain: one row per series, cohort and sample_date.
-- Method: Xu and Mohammed (1996), step 1.
SELECT
    means.series,
    means.cohort,
    means.sample_date,
    means.age_years,
    means.length_mm,
    means.range_min_mm,
    means.range_max_mm,
    round(classes.origin_mm + (modes.first_class + 0.5) * classes.class_width_mm, 6) AS mode_min_mm,  -- Midpoint of the mode's first class; NULL for an override.
    round(classes.origin_mm + (modes.last_class + 0.5) * classes.class_width_mm, 6) AS mode_max_mm,  -- Midpoint of its last class.
    means.n_shrimp,
    means.rule,
    means.is_fitted
FROM growth.range_means AS means
INNER JOIN growth.series AS classes ON means.series = classes.series
LEFT JOIN growth.modes AS modes ON means.mode_id = modes.mode_id
WHERE means.replicate = 0 AND means.width = 'chosen'
ORDER BY means.series, means.cohort, means.sample_date
