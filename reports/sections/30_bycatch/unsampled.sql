-- The share of fleet effort that each estimate leaves out. Times the year's effort, it is the
-- effort of the unsampled strata, so it rests on their vessels and is withheld with any of them.
-- Cells: species, year, is_unsampled
-- Contributors: fleet_vessels
-- Follows: effort, effort_by_year
WITH behind AS (
    SELECT
        strata.species,
        strata.year,
        max(cells.n_fleet_vessels) AS fleet_vessels
    FROM bycatch.strata AS strata
    INNER JOIN bycatch.cells AS cells
        ON strata.year = cells.year AND strata.stratum_key = cells.stratum_key
    WHERE strata.basis = 'unsampled'
    GROUP BY strata.species, strata.year
)

SELECT
    totals.species,
    totals.year,
    nullif(totals.unsampled_effort > 0, FALSE) AS is_unsampled,
    totals.unsampled_effort / nullif(totals.fleet_effort, 0) AS unsampled_share,
    behind.fleet_vessels
FROM bycatch.totals AS totals
LEFT JOIN behind ON totals.species = behind.species AND totals.year = behind.year
WHERE totals.year <= getvariable('report_year')
ORDER BY totals.species, totals.year
