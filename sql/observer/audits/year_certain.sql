-- Warning: on some observed trips the landing date and all the tows differ by whole years. One year
-- was chosen, and may be the wrong one. Check them in observer.trips.
SELECT
    trips.source_file,
    trips.source_row,
    year(dates.landing_date) AS year_chosen
FROM observer.flagged_trips AS trips
INNER JOIN observer.trip_dates AS dates ON trips.trip_id = dates.trip_id
WHERE trips.is_kept AND dates.is_in_doubt
