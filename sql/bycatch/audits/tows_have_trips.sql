-- Warning: some sampled tows lack the trip or vessel that the others have, or none has either.
-- They count as independent of the rest, so the intervals may be too narrow.
SELECT tow_id
FROM bycatch.tows
QUALIFY clustered_by = 'tow' OR (trip_id IS NULL AND count(trip_id) OVER () > 0)
