-- Warning: a fishing power has a standard error over half its size, or none. Cells imputed with
-- it are uncertain: see bycatch.fishing_power.
-- Needs: bycatch.imputing
SELECT
    species,
    gear
FROM bycatch.fishing_power
WHERE factor IS NOT NULL AND coalesce(factor_se > factor / 2, TRUE)
