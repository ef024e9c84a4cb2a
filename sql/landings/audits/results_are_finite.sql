-- Error: a curve of tail weight gives a number that is not finite. Check any loaded a, b and c.
SELECT fit_id
FROM landings.estimates
WHERE NOT isfinite(shrimp) OR NOT isfinite(w50_lb) OR NOT isfinite(shrimp_se)
