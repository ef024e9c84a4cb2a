-- Several sums together can yield a cell that no single one does. Withhold one more cell, from the
-- first of the sums in `solvable_sums` that has any left: they are listed nearest first.
INSERT INTO report_withheld
SELECT
    sums.cell_id,
    false AS is_primary
FROM report_sums AS sums
INNER JOIN report_cells AS cells ON sums.cell_id = cells.cell_id
ANTI JOIN report_withheld AS withheld ON sums.cell_id = withheld.cell_id
WHERE cells.has_values AND list_contains(getvariable('solvable_sums'), sums.sum_id)
ORDER BY list_position(getvariable('solvable_sums'), sums.sum_id), abs(cells.amount), sums.cell_id
LIMIT 1
