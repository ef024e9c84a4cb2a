-- The warnings of the build.
-- Public: a message quotes no data. The examples, which may, are left out.
-- Needs: meta.warnings
SELECT
    replace(split_part(source, '.', 1), 'ready', 'inputs') AS analysis,
    -- A message that starts with the name of a table or a setting keeps its small letter.
    if(regexp_matches(message, '^\w+[_.]\w'), message, upper(message[1]) || message[2:])
        AS message,
    sum(n_rows) AS n_rows
FROM meta.warnings
GROUP BY ALL
ORDER BY ALL
