-- Each observed trip's landing date, with a mistyped year put right.
-- Grain: one row per trip_id.
-- Method: the landing date is trusted over the tows, unless two tows or more, and most of them,
-- agree on another year in which other trips were observed too.
-- Optional: input.observer_tows
WITH middles AS (
    SELECT
        trip_id,
        quantile_disc(start_time, 0.5) AS middle_start
    FROM input.observer_tows
    GROUP BY trip_id
),

votes AS (
    SELECT
        trips.trip_id,
        trips.landing_date,
        middles.middle_start,
        config.max_trip_days,
        abs(trips.landing_date - middles.middle_start::DATE) <= config.max_trip_days AS agrees,
        count(tows.start_time) AS n_tows,
        count(*) FILTER (
            WHERE abs(tows.start_time::DATE - middles.middle_start::DATE) <= config.max_trip_days
        ) AS n_near_middle
    FROM input.observer_trips AS trips
    CROSS JOIN settings.observer AS config
    LEFT JOIN middles ON trips.trip_id = middles.trip_id
    LEFT JOIN input.observer_tows AS tows ON trips.trip_id = tows.trip_id
    GROUP BY trips.trip_id, trips.landing_date, middles.middle_start, config.max_trip_days
),

judged AS (
    SELECT
        trip_id,
        landing_date,
        middle_start,
        in_nearest_year(landing_date, middle_start)::DATE AS moved_date,
        coalesce(
            NOT agrees
            AND n_near_middle >= 2
            AND n_near_middle > n_tows / 2
            AND abs(moved_date - middle_start::DATE) <= max_trip_days
            AND year(moved_date) IN (
                SELECT year(sound.landing_date) FROM votes AS sound
                WHERE sound.agrees
            ),
            FALSE
        ) AS is_repaired
    FROM votes
)

SELECT
    trip_id,
    CASE WHEN is_repaired THEN moved_date ELSE landing_date END AS landing_date,
    is_repaired,  -- True if the landing date's year was changed.
    coalesce(
        CASE WHEN is_repaired THEN moved_date ELSE landing_date END, middle_start::DATE
    ) AS anchor_date  -- The date that the tows must be near: the landing date, else the middle tow's.
FROM judged
