-- How far a year's catch rates stand from the pooled ones. Empty, because years are not pooled.
-- Grain: one row per species and year.
SELECT
    species,
    year,
    bycatch AS level,  -- This year's sampled catch over what the pooled rates expect.
    bycatch AS relative_variance  -- Expected squared relative error of the pooled rates.
FROM bycatch.year_sums
WHERE FALSE
