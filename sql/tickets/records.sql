-- The ticket rows that are kept, of any gear and waters.
-- Grain: one row per kept row of input.trip_tickets.
-- Stored as: view
SELECT
    source_file,
    source_row,
    ticket_trip_id,
    ticket_id,
    state,
    dealer_id,
    vessel_id,
    unload_date,
    species,
    tail_lb,
    count_min,
    count_max,
    count_category,
    category_factor,
    stat_zone,
    gear_type,
    waters,
    fleet
FROM tickets.flagged
WHERE is_kept
