-- Error: a ticket trip is matched to two observed trips. Check any models of your own.
SELECT ticket_trip_id
FROM matching.trips
WHERE ticket_trip_id IS NOT NULL
GROUP BY ticket_trip_id
HAVING count(*) > 1
