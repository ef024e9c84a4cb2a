-- Every pair of an observed trip and a ticket trip of its vessel within the window.
-- Grain: one row per trip_id and ticket_trip_id.
SELECT
    observed.trip_id,
    tickets.ticket_trip_id,
    abs(tickets.unload_date - observed.landing_date) AS days_apart,  -- Days between, unsigned.
    tickets.unload_date - observed.landing_date AS days_after  -- Unload date minus landing date.
FROM observer.flagged_trips AS observed
INNER JOIN matching.ticket_trips AS tickets ON observed.vessel_id = tickets.vessel_id
CROSS JOIN settings.matching AS config
WHERE observed.is_kept AND abs(tickets.unload_date - observed.landing_date) <= config.window_days
