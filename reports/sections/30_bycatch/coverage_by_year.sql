-- Observed tows in each year, and the share of the fleet's effort that they are.
-- Cells: year
-- Contributors: vessels
-- Quantity: observed_effort
-- Amount: n_tows
-- Follows: effort_by_year
SELECT
    tows.year,
    count(*) AS n_tows,
    sum(tows.effort) / (
        SELECT nullif(sum(cells.fleet_effort), 0) FROM bycatch.cells AS cells
        WHERE cells.year = tows.year
    ) AS coverage,
    list(DISTINCT tows.vessel_id) AS vessels
FROM bycatch.tows AS tows
WHERE tows.year <= getvariable('report_year')
GROUP BY tows.year
ORDER BY tows.year
