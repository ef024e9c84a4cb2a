-- Ticket rows that repeat an earlier row in every column, the file's own further columns too.
-- Grain: one row per repeated row.
-- Rows with neither a ticket id nor a vessel may be alike by chance, and are never duplicates.
WITH contents AS (
    SELECT
        source_file,
        source_row,
        struct_update(tickets, source_file := 0, source_row := 0) AS content
    FROM input.trip_tickets AS tickets
    WHERE ticket_id IS NOT NULL OR vessel_id IS NOT NULL
),

-- Hashes narrow the search, so that only a few rows have to be sorted and compared in full.
suspects AS (
    SELECT hash(content) AS content_hash
    FROM contents
    GROUP BY content_hash
    HAVING count(*) > 1
)

SELECT
    contents.source_file,
    contents.source_row
FROM contents
INNER JOIN suspects ON hash(contents.content) = suspects.content_hash
QUALIFY row_number() OVER (
    PARTITION BY contents.content ORDER BY contents.source_file, contents.source_row
) > 1
