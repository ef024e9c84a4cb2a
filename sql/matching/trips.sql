-- Each kept observed trip with its ticket trip, or the reason why it has none.
-- Grain: one row per trip_id.
-- Method: Smith et al. (2023), section 4; matching.decisions gives the rule.
WITH decided AS (
    SELECT
        trip_id,
        min(tie) AS tie,
        min(ticket_trip_id) FILTER (WHERE tie IS NULL) AS ticket_trip_id,
        min(days_apart) AS days_apart
    FROM matching.decisions
    GROUP BY trip_id
)

SELECT
    observed.trip_id,
    observed.vessel_id,
    observed.landing_date,
    CASE
        WHEN decided.trip_id IS NULL THEN 'unmatched'
        WHEN decided.tie IS NULL THEN 'matched'
        ELSE 'ambiguous'
    END AS status,  -- matched, ambiguous or unmatched.
    CASE
        WHEN decided.trip_id IS NOT NULL THEN decided.tie
        WHEN observed.vessel_id IS NULL THEN 'no vessel'
        WHEN observed.landing_date IS NULL THEN 'no landing date'
        WHEN observed.trip_id IN (SELECT pairs.trip_id FROM matching.candidates AS pairs)
            THEN 'its ticket trips went to nearer observed trips'
        WHEN observed.vessel_id IN (SELECT known.vessel_id FROM matching.ticket_trips AS known)
            THEN 'no ticket within the window'
        ELSE 'the vessel has no tickets'
    END AS reason,  -- Why the trip is not matched; NULL if it is.
    decided.ticket_trip_id,  -- The matched ticket trip; NULL unless matched.
    tickets.unload_date,
    decided.days_apart,  -- Days between landing and unloading, unsigned; NULL if unmatched.
    landed.observer_lb,
    tickets.ticket_lb,
    coalesce(
        landed.is_complete AND landed.observer_lb IS NOT NULL AND tickets.ticket_lb IS NOT NULL,
        FALSE
    ) AS is_compared  -- True if the trip is matched, sampled, and the hours of all its tows are known.
FROM observer.flagged_trips AS observed
LEFT JOIN decided ON observed.trip_id = decided.trip_id
LEFT JOIN matching.ticket_trips AS tickets ON decided.ticket_trip_id = tickets.ticket_trip_id
LEFT JOIN matching.observer_landings AS landed ON observed.trip_id = landed.trip_id
WHERE observed.is_kept
ORDER BY observed.trip_id
