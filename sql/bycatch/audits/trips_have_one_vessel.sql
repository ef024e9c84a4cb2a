-- Warning: a trip_id belongs to more than one vessel, and its tows are clustered as one trip. If
-- each vessel numbers its own trips, put the vessel in the trip_id.
SELECT trip_id
FROM bycatch.tows
WHERE trip_id IS NOT NULL
GROUP BY trip_id
HAVING min(vessel_id) <> max(vessel_id)
