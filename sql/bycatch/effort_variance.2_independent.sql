-- Variance from fleet effort whose cells share vessels. Empty, because the effort was loaded and
-- its cells count as independent: see bycatch.year_sums.
-- Grain: one row per species and year.
SELECT
    species,
    year,
    bycatch AS variance  -- Variance of the total.
FROM bycatch.year_sums
WHERE FALSE
