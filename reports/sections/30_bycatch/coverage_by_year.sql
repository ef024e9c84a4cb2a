-- Fleet effort and observed tows in each year.
-- Cells: year
-- Contributors: vessels, fleet_vessels
-- Quantity: effort
-- Amount: fleet_effort
WITH observed AS (
    SELECT
        year,
        list(DISTINCT vessel_id) AS vessels
    FROM bycatch.tows
    GROUP BY year
)

SELECT
    cells.year,
    sum(cells.fleet_effort) AS fleet_effort,
    sum(cells.n_tows_in_year) AS n_tows,
    sum(cells.observed_effort) / nullif(sum(cells.fleet_effort), 0) AS coverage,
    any_value(observed.vessels) AS vessels,
    max(cells.n_fleet_vessels) AS fleet_vessels
FROM bycatch.cells AS cells
LEFT JOIN observed ON cells.year = observed.year
WHERE cells.year <= getvariable('report_year')
GROUP BY cells.year
ORDER BY cells.year
