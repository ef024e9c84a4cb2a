-- Reported over predicted shrimp landings. Empty, because no landings are loaded.
-- Grain: one row per species and year.
SELECT
    species,
    year,
    bycatch AS factor,  -- Reported over predicted shrimp landings.
    bycatch AS factor_se,  -- Its standard error.
    bycatch AS added_variance  -- What the factor adds to the variance of the total.
FROM bycatch.year_sums
WHERE FALSE
