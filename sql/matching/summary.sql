-- The match rate, and the count of each reason for failure.
-- Grain: one row per status and reason.
SELECT
    status,
    reason,
    count(*) AS n_trips,  -- Observed trips.
    count(*) / sum(count(*)) OVER () AS share  -- Their share of all; for matched, the match rate.
FROM matching.trips
GROUP BY status, reason
ORDER BY status != 'matched', status, reason
