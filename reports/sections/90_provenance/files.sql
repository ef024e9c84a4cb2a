-- The files behind the results.
-- Public: sizes and hashes. A name could identify a vessel or a dealer, so in a table that holds
-- ids it is given only if it is the table's own name, perhaps with a year.
-- Needs: meta.files
WITH named AS (
    SELECT
        table_name,
        n_rows,
        sha256,
        CASE
            WHEN
                getvariable('report_is_internal')
                OR regexp_matches(
                    lower(source_file),
                    '^' || table_name || '([ _-](19|20)\d\d)*(\.[a-z][a-z0-9]*)+$'
                )
                OR NOT regexp_matches(
                    table_name, '^(sampled|observer|vessel|trip|gear|landings)'
                )
                THEN regexp_replace(source_file, '^.*[/\\]', '')
        END AS safe_name
    FROM meta.files
)

SELECT
    table_name,
    coalesce(
        safe_name, format('{} file{}, name withheld', count(*), if(count(*) = 1, '', 's'))
    ) AS file_name,
    sum(n_rows) AS n_rows,
    if(count(*) = 1, min(sha256), sha256(string_agg(sha256, '' ORDER BY sha256))) AS sha256
FROM named
GROUP BY table_name, safe_name
ORDER BY table_name, safe_name
