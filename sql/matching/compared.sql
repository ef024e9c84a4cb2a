-- The matched trips on which observer and ticket weights can be compared.
-- Grain: one row per trip_id.
-- Stored as: view
SELECT
    trip_id,
    vessel_id,
    observer_lb,
    ticket_lb
FROM matching.trips
WHERE is_compared
