-- Error: the cells of effort.fleet do not add up to the effort of the landings.
WITH sums AS (
    SELECT
        (SELECT coalesce(sum(cells.effort_hours), 0) FROM effort.fleet AS cells) AS cell_hours,
        (SELECT coalesce(sum(strata.effort_hours), 0) FROM effort.expansions AS strata)
            AS landed_hours
)

SELECT
    cell_hours,
    landed_hours
FROM sums
WHERE NOT isfinite(cell_hours) OR abs(cell_hours - landed_hours) > 1e-6 * landed_hours
