-- Tests between growth curves of the chosen method. Unrelated series are shown only if there are
-- no sexes or cohorts to compare.
-- Public: research samples of lengths.
WITH chosen AS (
    SELECT if(method = 'bhattacharya', 'bhattacharya', 'clm') AS source
    FROM settings.growth
)

SELECT
    contrast,
    box_p_value,
    statistic,
    equal_growth,
    greatest(p_value, 1e-300) AS p_value,
    concat_ws(' ', series_a, cohort_a) AS first_curve,
    concat_ws(' ', series_b, cohort_b) AS second_curve,
    if(test = 'tv2', 'Tv²', 'Hotelling F') AS test,
    if(equal_growth, 'no', 'yes') AS differs
FROM growth.comparisons
WHERE
    statistic IS NOT NULL
    AND contrast != 'methods'
    AND (cohort_a IS NULL OR starts_with(method_a, (SELECT chosen.source FROM chosen)))
QUALIFY contrast != 'series' OR bool_and(contrast = 'series') OVER ()
ORDER BY contrast = 'sexes' DESC, contrast ASC, first_curve ASC, second_curve ASC
