-- Ticket trips that reach past the start or the end of the pings, and so may lack some of their tows.
-- Grain: one row per ticket_trip_id.
WITH towed AS (
    SELECT
        ticket_trip_id,
        min(start_time)::DATE AS first_date,
        max(start_time)::DATE AS last_date
    FROM effort.tow_trips
    WHERE rule IS NULL
    GROUP BY ticket_trip_id
),

edges AS (
    SELECT
        trips.ticket_trip_id,
        spans.is_long,
        trips.unload_date - spans.last_date > settings.unloading_days AS ends_after,
        trips.unload_date > last_day(spans.last_date) AS ends_in_later_month,
        spans.is_long AND towed.first_date <= spans.first_date AS starts_before
    FROM towed
    INNER JOIN tickets.trips AS trips ON towed.ticket_trip_id = trips.ticket_trip_id
    INNER JOIN effort.ping_spans AS spans
        ON towed.last_date BETWEEN spans.first_date AND spans.last_date
    CROSS JOIN settings.effort AS settings
)

SELECT
    ticket_trip_id,
    CASE WHEN ends_after THEN 'end' ELSE 'start' END AS edge,  -- start (it towed on the first day of the pings) or end (it unloaded well after the last).
    is_long OR ends_in_later_month AS is_cut_off  -- Whether it counts as untracked.
FROM edges
WHERE ends_after OR starts_before
