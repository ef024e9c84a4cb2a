-- Tracked against observed hours, for observer trips whose box sent pings.
-- Grain: one row per observer trip_id.
-- Method: Smith et al. (2023) eq. 3.1, on the pings from the first to the last tow date.
WITH tracked AS (
    SELECT
        trips.trip_id,
        sum(
            epoch(least(tows.end_time, trips.to_time) - greatest(tows.start_time, trips.from_time))
        ) / 3600 AS hours
    FROM effort.trip_boxes AS trips
    INNER JOIN effort.tows AS tows
        ON
            trips.tracked_vessel_id = tows.vessel_id
            AND trips.from_time < tows.end_time AND trips.to_time > tows.start_time
    GROUP BY trips.trip_id
)

SELECT
    trips.trip_id,
    trips.vessel_id,
    trips.year,
    trips.observed_hours,
    coalesce(tracked.hours, 0) AS tracked_hours,  -- Hours of the tows found in the pings.
    coalesce(tracked.hours, 0) / trips.observed_hours - 1 AS relative_difference  -- Tracked less observed, over observed.
FROM effort.trip_boxes AS trips
LEFT JOIN tracked ON trips.trip_id = tracked.trip_id
WHERE trips.status = 'matched'
