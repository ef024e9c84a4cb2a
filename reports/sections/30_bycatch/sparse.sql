-- The sparse cells, for the species that was looked for on the most tows.
-- Needs: bycatch.sparse_cells
-- Contributors: vessels
SELECT
    n_cells,
    n_sparse,
    n_imputed,
    sparse_cell_share,
    sparse_effort_share,
    (SELECT list(DISTINCT tows.vessel_id) FROM bycatch.tows AS tows) AS vessels
FROM bycatch.sparse_cells
ORDER BY n_sparse ASC, n_imputed DESC, species ASC
LIMIT 1
