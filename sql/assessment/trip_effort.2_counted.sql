-- Each offshore ticket trip as one unit of effort, since no pings tell its hours.
-- Grain: one row per ticket_trip_id.
-- Stored as: view
SELECT
    ticket_trip_id,
    ticket_trip_id AS voyage_id,  -- The ticket trip itself.
    1::DOUBLE AS effort,  -- Effort of the trip.
    'trip' AS unit  -- Unit of effort.
FROM tickets.trips
