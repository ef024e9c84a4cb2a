-- The unknowns that a reader faces, and the sums that they stand in.
SELECT
    sums.sum_id,
    sums.side,
    sums.cell_id,
    withheld.is_primary
FROM report_sums AS sums
INNER JOIN report_withheld AS withheld ON sums.cell_id = withheld.cell_id
ORDER BY sums.sum_id, sums.cell_id
