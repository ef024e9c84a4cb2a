-- The unknowns that a reader faces, the sums that they stand in, and who is behind the thin ones.
WITH thin_cells AS (
    SELECT
        cell_id,
        map(list(kind), list(ids)) AS thin_ids
    FROM report_contributors
    WHERE len(ids) BETWEEN 1 AND getvariable('min_contributors') - 1
    GROUP BY cell_id
)

SELECT
    sums.sum_id,
    sums.side,
    sums.cell_id,
    withheld.is_primary,
    thin_cells.thin_ids
FROM report_sums AS sums
INNER JOIN report_withheld AS withheld ON sums.cell_id = withheld.cell_id
LEFT JOIN thin_cells ON sums.cell_id = thin_cells.cell_id
ORDER BY sums.sum_id, sums.cell_id
