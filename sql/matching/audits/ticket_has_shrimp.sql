-- Warning: some observed trips that caught shrimp are matched to a ticket trip with no brown, white
-- or pink shrimp, and are compared with 0 pounds. Check its species codes and its date.
SELECT
    trip_id,
    ticket_trip_id
FROM matching.trips
WHERE is_compared AND ticket_lb = 0 AND observer_lb > 0
