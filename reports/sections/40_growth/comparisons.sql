-- Tests between growth curves.
-- Public: research samples of lengths.
SELECT
    contrast,
    box_p_value,
    statistic,
    greatest(p_value, 1e-300) AS p_value,
    equal_growth,
    concat_ws(' ', series_a, cohort_a) AS first_curve,
    concat_ws(' ', series_b, cohort_b) AS second_curve,
    if(test = 'tv2', 'Tv²', 'Hotelling F') AS test,
    if(equal_growth, 'no', 'yes') AS differs,
    contrast != 'methods'
    AND starts_with(method_a, 'bhattacharya') = (options.method = 'bhattacharya' AND cohort_a IS NOT NULL)
    AND (contrast != 'series' OR NOT bool_or(contrast IN ('sexes', 'cohorts')) OVER ()) AS is_shown
FROM growth.comparisons
CROSS JOIN settings.growth AS options
WHERE statistic IS NOT NULL
ORDER BY contrast = 'sexes' DESC, contrast ASC, first_curve ASC, second_curve ASC, method_a ASC
