-- Each observed tow's times, repaired where the fault is plain, and turned to UTC.
-- Grain: one row per trip_id and tow_number.
-- Method: a time far from its trip moves by whole years. An end before its start on the same date
-- moves to the next day: 22:00 to 02:00 is four hours. Hours are taken in UTC, so a tow across a
-- change of clock has its true length.
WITH years_repaired AS (
    SELECT
        tows.trip_id,
        tows.tow_number,
        config.time_zone,
        in_nearest_year(tows.start_time, dates.anchor_date) AS start_local,
        in_nearest_year(tows.end_time, dates.anchor_date) AS end_in_year,
        start_local != tows.start_time OR end_in_year != tows.end_time AS is_year_repaired,
        end_in_year < start_local AND end_in_year::DATE = start_local::DATE AS is_past_midnight,
        abs(start_local::DATE - dates.anchor_date) > config.max_trip_days AS is_outside_trip
    FROM input.observer_tows AS tows
    INNER JOIN observer.trip_dates AS dates ON tows.trip_id = dates.trip_id
    CROSS JOIN settings.observer AS config
)

SELECT
    trip_id,
    tow_number,
    start_local,  -- Start by the observer's clock.
    timezone('UTC', timezone(time_zone, start_local)) AS start_utc,  -- Start, UTC.
    timezone(
        'UTC', timezone(time_zone, end_in_year + to_days(is_past_midnight::INTEGER))
    ) AS end_utc,  -- End, UTC.
    (epoch(end_utc) - epoch(start_utc)) / 3600 AS hours,  -- Hours towed.
    is_year_repaired,  -- True if the year of the start or the end was changed.
    is_past_midnight,  -- True if the end was moved to the next day.
    is_outside_trip  -- True if no year brings the tow near its trip.
FROM years_repaired
