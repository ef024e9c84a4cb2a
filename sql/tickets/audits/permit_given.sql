-- Warning: some ticket rows do not give the permit.
-- Each counts as federal if the vessel is in the gear survey, and else as state.
SELECT
    source_file,
    source_row
FROM input.trip_tickets
WHERE permit IS NULL
