-- Tows that an observer samples in a day at sea.
-- Grain: one row.
-- Method: a trip's days run from the day of its first tow to the day of landing, both counted.
-- Needs: bycatch.options
WITH trips AS (
    SELECT
        count(*) FILTER (tows.is_sampled) AS n_sampled,
        greatest(trips.landing_date, cast(trips.last_tow_utc AS DATE))
        - cast(trips.first_tow_utc AS DATE) + 1 AS days
    FROM observer.trips AS trips
    INNER JOIN observer.tows AS tows ON trips.trip_id = tows.trip_id
    GROUP BY trips.trip_id, trips.landing_date, trips.first_tow_utc, trips.last_tow_utc
)

SELECT sum(n_sampled) / nullif(sum(days), 0) AS tows_per_sea_day  -- Sampled tows over days at sea.
FROM trips
