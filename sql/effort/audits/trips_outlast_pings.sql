-- Warning: some trips were unloaded days after the pings end, and may lack tows. Those marked
-- is_cut_off in effort.edge_trips count as untracked; the others may make effort too low. Load
-- pings that reach as far as the tickets.
SELECT
    ticket_trip_id,
    is_cut_off
FROM effort.edge_trips
WHERE edge = 'end'
