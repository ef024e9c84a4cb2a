-- Variance from the error in fishing power. Empty, because nothing is imputed.
-- Grain: one row per species and year with imputed cells.
SELECT
    species,
    year,
    bycatch AS variance  -- Variance of the total.
FROM bycatch.year_sums
WHERE FALSE
