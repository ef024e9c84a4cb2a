-- Observed tows in each year, and the share of the fleet's effort that they are.
-- Cells: year
-- Contributors: vessels
-- Quantity: observed_effort
-- Amount: n_tows
-- Follows: effort_by_year
WITH observed AS (
    SELECT
        year,
        list(DISTINCT vessel_id) AS vessels
    FROM bycatch.tows
    GROUP BY year
)

SELECT
    cells.year,
    sum(cells.n_tows_in_year) AS n_tows,
    sum(cells.observed_effort) / nullif(sum(cells.fleet_effort), 0) AS coverage,
    any_value(observed.vessels) AS vessels
FROM bycatch.cells AS cells
LEFT JOIN observed ON cells.year = observed.year
WHERE cells.year <= getvariable('report_year')
GROUP BY cells.year
ORDER BY cells.year
