-- The share of each estimate that is in imputed cells. It rests on the vessels of those cells.
-- Cells: species, year
-- Contributors: fleet_vessels
-- Follows: totals
SELECT
    totals.species,
    totals.year,
    totals.imputed_share,
    max(cells.n_fleet_vessels) AS fleet_vessels
FROM bycatch.totals AS totals
LEFT JOIN bycatch.strata AS strata
    ON totals.species = strata.species AND totals.year = strata.year AND strata.basis = 'imputed'
LEFT JOIN bycatch.cells AS cells
    ON strata.year = cells.year AND strata.stratum_key = cells.stratum_key
WHERE totals.year <= getvariable('report_year')
GROUP BY totals.species, totals.year, totals.imputed_share
ORDER BY totals.species, totals.year
