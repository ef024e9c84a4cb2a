-- Warning: some sampled tows are in strata with no fleet effort, and raise no bycatch there. Check
-- that the fleet effort covers their years, and spells the strata as the tows do.
SELECT
    cells.year,
    keys.stratum_label,
    cells.n_tows_in_year
FROM bycatch.cells AS cells
INNER JOIN bycatch.stratum_keys AS keys USING (stratum_key)
WHERE cells.n_tows_in_year > 0 AND coalesce(cells.fleet_effort, 0) = 0
