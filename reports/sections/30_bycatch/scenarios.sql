-- The estimates for an assessment, with their raises.
-- Cells: species, year, scenario
-- Labels: unit
-- Contributors: vessels
-- Follows: totals
SELECT
    scenarios.species,
    scenarios.year,
    scenarios.scenario,
    coalesce(scenarios.unit, 'as recorded') AS unit,
    scenarios.cv,
    scenarios.bycatch,
    totals.n_vessels AS vessels
FROM bycatch.scenarios AS scenarios
INNER JOIN bycatch.totals AS totals
    ON scenarios.species = totals.species AND scenarios.year = totals.year
WHERE scenarios.year <= getvariable('report_year')
ORDER BY scenarios.species, scenarios.year, scenarios.raise_percent
