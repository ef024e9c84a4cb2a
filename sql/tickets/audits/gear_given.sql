-- Warning: some ticket rows do not give the gear.
-- Each counts as an otter trawl.
SELECT
    source_file,
    source_row
FROM input.trip_tickets
WHERE gear IS NULL
