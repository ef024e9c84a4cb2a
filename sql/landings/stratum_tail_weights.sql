-- The number and size of the shrimp landed in each month or place, each from its own curve.
-- Grain: one row per species, biological_year and month, area or stat_zone, as set.
-- Method: as landings.tail_weights. Empty unless landings.by is set.
SELECT
    curves.species,
    curves.biological_year,
    curves.month,
    curves.area,
    curves.stat_zone,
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
    curves.trips,
    curves.n_lower_limits,
    curves.adjusted_r2,
    estimates.note,
    curves.fit_id
FROM landings.curves AS curves
INNER JOIN landings.estimates AS estimates ON curves.fit_id = estimates.fit_id
WHERE curves.kind = 'stratum'
ORDER BY curves.fit_id
