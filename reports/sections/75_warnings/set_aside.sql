-- Rows that could not be loaded.
-- Public: a reason quotes no data.
-- Needs: meta.rejected_rows
SELECT
    table_name,
    reason,
    count(*) AS n_rows
FROM meta.rejected_rows
GROUP BY table_name, reason
ORDER BY table_name, reason
