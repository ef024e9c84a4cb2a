-- Warning: some ticket rows do not give the waters.
-- Each counts as offshore.
SELECT
    source_file,
    source_row
FROM input.trip_tickets
WHERE waters IS NULL
