-- Pounds of each species landed by offshore otter trawl on each trip.
-- Grain: one row per ticket_trip_id and species.
SELECT
    ticket_trip_id,
    species,
    sum(tail_lb) AS tail_lb
FROM tickets.records
WHERE gear_type = 'otter_trawl' AND waters = 'offshore'
GROUP BY ticket_trip_id, species
