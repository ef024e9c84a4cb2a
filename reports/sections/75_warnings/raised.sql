-- The warnings of the build.
-- Public: a message quotes no data. The examples, which may, are left out.
-- Needs: meta.warnings
SELECT
    split_part(source, '.', 1) AS analysis,
    upper(message[1]) || message[2:] AS message,
    sum(n_rows) AS n_rows
FROM meta.warnings
GROUP BY ALL
ORDER BY ALL
