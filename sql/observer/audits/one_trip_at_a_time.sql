-- Warning: a vessel is towing on two observed trips at once. Both are kept, so a trip entered
-- under two ids counts twice in the catch rates.
SELECT DISTINCT
    tows.trip_id,
    others.trip_id AS other_trip_id
FROM observer.tows AS tows
INNER JOIN observer.tows AS others
    ON
        tows.vessel_id = others.vessel_id AND tows.year = others.year
        AND tows.start_utc < others.end_utc AND tows.end_utc > others.start_utc
WHERE tows.trip_id < others.trip_id
