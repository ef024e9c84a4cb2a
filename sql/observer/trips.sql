-- The observed trips that are kept, with the hours of all their tows, sampled or not.
-- Grain: one row per trip_id.
WITH towing AS (
    SELECT
        tows.trip_id,
        min(times.start_utc) FILTER (WHERE tows.added_hours IS NOT NULL) AS first_tow_utc,
        max(times.end_utc) FILTER (WHERE tows.added_hours IS NOT NULL) AS last_tow_utc,
        sum(tows.added_hours) AS hours,
        count(*) AS n_tows,
        count(*) - count(tows.added_hours) AS n_lost_tows
    FROM observer.flagged_tows AS tows
    INNER JOIN observer.tow_times AS times
        ON tows.trip_id = times.trip_id AND tows.tow_number = times.tow_number
    GROUP BY tows.trip_id
)

SELECT
    trips.trip_id,
    trips.vessel_id,
    trips.box_id,
    trips.landing_date,
    towing.first_tow_utc,  -- Start of the first tow, UTC.
    towing.last_tow_utc,  -- End of the last tow, UTC.
    towing.hours,  -- Hours towed, with any overlap counted once.
    coalesce(towing.n_tows, 0) AS n_tows,  -- Tows recorded.
    coalesce(towing.n_lost_tows, 0) AS n_lost_tows  -- Tows whose hours are unknown, and not in hours.
FROM observer.flagged_trips AS trips
LEFT JOIN towing ON trips.trip_id = towing.trip_id
WHERE trips.is_kept
