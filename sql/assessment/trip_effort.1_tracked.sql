-- The effort behind each offshore ticket trip whose tows were tracked.
-- Grain: one row per ticket_trip_id.
-- Stored as: view
SELECT
    ticket_trip_id,
    towing_trip_id AS voyage_id,  -- Shared by the ticket trips that unloaded one catch.
    CASE WHEN ticket_trip_id = towing_trip_id THEN tow_hours END AS effort,  -- Effort of the voyage, on its first trip.
    'hour' AS unit  -- Unit of effort.
FROM effort.trips
WHERE towing_trip_id IS NOT NULL
