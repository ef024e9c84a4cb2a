-- Warning: over 5% of a year's tracked pounds are on tickets with no tows, taken as the rest of a
-- catch unloaded just before. If they are short trips with the box off, effort is too low: set
-- effort.unloading_days = 0.
SELECT
    year,
    count(*) FILTER (WHERE towing_trip_id <> ticket_trip_id) AS n_trips,
    sum(penaeid_lb) FILTER (WHERE towing_trip_id <> ticket_trip_id)
    / sum(penaeid_lb) AS share_of_pounds
FROM effort.trips
WHERE towing_trip_id IS NOT NULL
GROUP BY year
HAVING share_of_pounds > 0.05
