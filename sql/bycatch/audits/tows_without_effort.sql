-- Warning: some sampled tows are in strata with no fleet effort, and raise no bycatch there. Check
-- that the fleet effort covers their years, and spells the strata as the tows do.
SELECT
    keys.stratum_label,
    min(cells.year) AS year,
    sum(cells.n_tows_in_year) AS n_tows
FROM bycatch.cells AS cells
INNER JOIN bycatch.stratum_keys AS keys ON cells.stratum_key = keys.stratum_key
GROUP BY cells.period, cells.stratum_key, keys.stratum_label
HAVING sum(cells.n_tows_in_year) > 0 AND coalesce(sum(cells.fleet_effort), 0) = 0
