-- Every growth curve.
-- Public: research samples of lengths.
SELECT
    series,
    cohort,
    method,
    curve,
    is_chosen,
    n_points,
    linf,
    linf_se,
    k,
    k_se,
    t0,
    t0_se,
    c,
    c_se,
    ts,
    ts_se,
    phi_prime,
    concat_ws(' ', series, cohort) AS label,
    label || if(caution IS NULL, '', ' (doubtful)') AS name,
    CASE source
        WHEN 'clm' THEN 'Central location'
        WHEN 'bhattacharya' THEN 'Bhattacharya'
        WHEN 'elefan' THEN 'ELEFAN'
        ELSE 'Loaded ages'
    END AS method_name,
    linf IS NOT NULL AS is_fitted,
    coalesce(reason, caution) AS remark,
    caution IS NOT NULL AS is_doubtful,
    source != 'loaded' AS is_derived
FROM growth.fits
ORDER BY is_derived DESC, series ASC, cohort ASC, source = 'clm' DESC, method ASC
