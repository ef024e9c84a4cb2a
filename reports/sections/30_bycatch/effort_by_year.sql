-- Fleet effort in each year.
-- Cells: year
-- Contributors: fleet_vessels
-- Quantity: effort
-- Amount: fleet_effort
SELECT
    year,
    sum(fleet_effort) AS fleet_effort,
    max(n_fleet_vessels) AS fleet_vessels
FROM bycatch.cells
WHERE year <= getvariable('report_year')
GROUP BY year
ORDER BY year
