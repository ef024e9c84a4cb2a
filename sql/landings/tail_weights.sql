-- The number and size of the shrimp landed each year.
-- Grain: one row per species and biological_year.
-- Method: Caillouet et al. (2011), steps 4 and 5, and Table 4.
SELECT
    curves.species,
    curves.biological_year,
    curves.a,
    curves.b,
    curves.c,
    curves.yield_lb,
    estimates.shrimp,
    estimates.mean_count,
    estimates.mean_weight_lb,
    estimates.w50_lb,
    estimates.shrimp_se,
    estimates.shrimp_lower_95,
    estimates.shrimp_upper_95,
    estimates.w50_lower_95,
    estimates.w50_upper_95,
    fits.resampled_by,
    curves.kept_lb,
    curves.trips,
    curves.n_lower_limits,
    curves.adjusted_r2,
    fits.a_se,
    fits.b_se,
    fits.c_se,
    fits.a_dependency,
    fits.b_dependency,
    fits.c_dependency,
    fits.is_on_bound,
    estimates.n_undefined_points,
    coalesce(years.is_complete, TRUE) AS is_complete,  -- False if a month is missing.
    estimates.note,
    curves.fit_id
FROM landings.curves AS curves
INNER JOIN landings.estimates AS estimates ON curves.fit_id = estimates.fit_id
LEFT JOIN landings.fits AS fits ON curves.fit_id = fits.fit_id
LEFT JOIN landings.years AS years
    ON curves.species = years.species AND curves.biological_year = years.biological_year
WHERE curves.kind = 'year'
ORDER BY curves.species, curves.biological_year
