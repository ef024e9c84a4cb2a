-- ELEFAN's curves in the form of growth.curves.
-- Grain: one row per series.
-- Stored as: view
SELECT
    series,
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
    t_95,
    score,
    at_limit,
    reason,
    'elefan' AS method,  -- elefan.
    'elefan' AS source,  -- elefan.
    'seasonal' AS curve  -- seasonal.
FROM growth.elefan_fits
