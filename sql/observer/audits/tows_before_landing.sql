-- Warning: some observed tows start after their trip's landing date. They are kept, but one of the
-- two dates is wrong, and with it the tow's season or the trip's match.
SELECT
    tows.source_file,
    tows.source_row
FROM observer.flagged_tows AS tows
INNER JOIN observer.tow_times AS times
    ON tows.trip_id = times.trip_id AND tows.tow_number = times.tow_number
INNER JOIN observer.trip_dates AS dates ON tows.trip_id = dates.trip_id
WHERE tows.is_kept AND times.start_local::DATE > dates.landing_date
