-- Each observed trip's landing date, with a mistyped year put right.
-- Grain: one row per trip_id.
-- Method: the landing date is trusted over the tows, unless its year is impossible, or two tows or
-- more, and most of them, agree on another year in which other trips were observed too. An
-- impossible date at the turn of a year, such as 1900-01-01, is a code for missing.
-- Optional: input.observer_tows
WITH middles AS (
    SELECT
        trip_id,
        quantile_disc(start_time, 0.5) AS middle_start
    FROM input.observer_tows
    WHERE is_possible_year(year(start_time))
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
        ) AS n_near_middle,
        count(*) FILTER (
            WHERE abs(tows.start_time::DATE - trips.landing_date) <= config.max_trip_days
        ) AS n_near_landing
    FROM input.observer_trips AS trips
    CROSS JOIN settings.observer AS config
    LEFT JOIN middles ON trips.trip_id = middles.trip_id
    LEFT JOIN input.observer_tows AS tows ON trips.trip_id = tows.trip_id
    GROUP BY trips.trip_id, trips.landing_date, middles.middle_start, config.max_trip_days
),

judged AS (
    SELECT
        trip_id,
        middle_start,
        NOT is_possible_year(year(landing_date)) AS is_impossible,
        in_nearest_year(landing_date, middle_start)::DATE AS moved_date,
        NOT agrees AND abs(moved_date - middle_start::DATE) <= max_trip_days AS differs_by_years,
        coalesce(differs_by_years AND CASE
            WHEN is_impossible
                THEN strftime(landing_date, '%m-%d') NOT IN ('12-30', '12-31', '01-01')
            ELSE
                n_near_middle >= 2 AND n_near_middle > n_tows / 2
                AND year(moved_date) IN (
                    SELECT year(sound.landing_date) FROM votes AS sound
                    WHERE sound.agrees
                )
        END, FALSE) AS is_repaired,
        coalesce(differs_by_years AND NOT is_impossible AND n_near_landing = 0, FALSE)
            AS is_in_doubt,
        CASE WHEN NOT is_impossible THEN landing_date END AS possible_date
    FROM votes
)

SELECT
    trip_id,
    if(is_repaired, moved_date, possible_date) AS landing_date,  -- Day that the trip ended; NULL if blank or impossible.
    is_repaired,  -- True if the landing date's year was changed.
    is_in_doubt,  -- True if no tow had the landing date's year, and either year is possible.
    coalesce(
        landing_date, middle_start::DATE
    ) AS anchor_date  -- The date that the tows must be near: the landing date, else the middle tow's.
FROM judged
