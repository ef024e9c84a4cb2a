-- The track that covers each observer trip: that of its box or, with no box named, of its vessel.
-- Grain: one row per observer trip_id whose hours are all known.
WITH trips AS (
    SELECT
        trips.trip_id,
        trips.vessel_id,
        trips.box_id,
        trips.hours,
        year(trips.landing_date)::INTEGER AS year,
        -- From the local midnight before the first tow to the one after the last.
        timezone('UTC', timezone(
            observer.time_zone,
            date_trunc(
                'day', timezone(observer.time_zone, timezone('UTC', trips.first_tow_utc))
            )::TIMESTAMP
        )) AS from_time,
        timezone('UTC', timezone(
            observer.time_zone,
            date_trunc(
                'day', timezone(observer.time_zone, timezone('UTC', trips.last_tow_utc))
            )::TIMESTAMP
            + INTERVAL 1 DAY
        )) AS to_time
    FROM observer.trips AS trips
    CROSS JOIN settings.observer AS observer
    -- With a tow of unknown length, the observed hours are too few.
    WHERE trips.hours > 0 AND trips.n_lost_tows = 0
),

pinged AS (
    SELECT
        trips.trip_id,
        days.vessel_id,
        days.n_pings
    FROM trips
    INNER JOIN effort.ping_days AS days
        ON
            trips.box_id = days.box_id
            AND days.ping_date BETWEEN trips.from_time::DATE AND trips.to_time::DATE
    WHERE days.fault IS NULL
    UNION ALL
    SELECT
        trips.trip_id,
        days.vessel_id,
        days.n_pings
    FROM trips
    INNER JOIN effort.ping_days AS days
        ON
            trips.vessel_id = days.vessel_id
            AND days.ping_date BETWEEN trips.from_time::DATE AND trips.to_time::DATE
    WHERE days.fault IS NULL AND (trips.box_id IS NULL OR days.box_id IS NULL)
),

-- A box that changed vessels during these days goes with the one on which it pinged most.
tracks AS (
    SELECT
        trip_id,
        vessel_id
    FROM pinged
    GROUP BY trip_id, vessel_id
    QUALIFY row_number() OVER (PARTITION BY trip_id ORDER BY sum(n_pings) DESC, vessel_id ASC) = 1
)

SELECT
    trips.trip_id,
    trips.vessel_id,
    trips.box_id,
    trips.year,  -- Year of landing.
    trips.hours AS observed_hours,  -- Hours of all the tows that the observer recorded.
    trips.from_time,  -- Start of the day of the first tow, UTC.
    trips.to_time,  -- End of the day of the last tow, UTC.
    tracks.vessel_id AS tracked_vessel_id,  -- The vessel that the pings name.
    CASE
        WHEN tracks.vessel_id IS NOT NULL THEN 'matched'
        WHEN trips.box_id IS NULL THEN 'no_box'
        ELSE 'no_pings'
    END AS status  -- matched, no_box, or no_pings (the box sent nothing on those days).
FROM trips
LEFT JOIN tracks ON trips.trip_id = tracks.trip_id
