-- The nearest free ticket trips of each observed trip, and whether they make a match.
-- Grain: one row per trip_id and ticket_trip_id.
-- Method: Smith et al. (2023), section 4, in rounds: pairs 0 days apart, then 1 day, and so on. In
-- its round, a pair matches if neither side has another pair as near. A match takes its ticket trip
-- out of later rounds. A tie leaves its ticket trips in doubt, so a later trip that wants one is
-- ambiguous too.
WITH RECURSIVE rounds AS (
    SELECT
        trip_id,
        ticket_trip_id,
        days_apart,
        -1 AS round_days,
        FALSE AS is_in_doubt,
        0::BIGINT AS trip_pairs,
        0::BIGINT AS ticket_pairs
    FROM matching.candidates

    UNION ALL

    SELECT
        trip_id,
        ticket_trip_id,
        days_apart,
        round_days,
        is_in_doubt,
        count(*) FILTER (WHERE days_apart = round_days) OVER (PARTITION BY trip_id) AS trip_pairs,
        count(*) FILTER (WHERE days_apart = round_days)
            OVER (PARTITION BY ticket_trip_id) AS ticket_pairs
    FROM (
        -- The pairs that the last round left open.
        SELECT
            earlier.trip_id,
            earlier.ticket_trip_id,
            earlier.days_apart,
            earlier.round_days + 1 AS round_days,
            earlier.is_in_doubt OR earlier.ticket_pairs > 0 AS is_in_doubt
        FROM rounds AS earlier
        QUALIFY earlier.trip_pairs = 0 AND NOT bool_or(
            earlier.days_apart = earlier.round_days
            AND earlier.trip_pairs = 1 AND earlier.ticket_pairs = 1 AND NOT earlier.is_in_doubt
        ) OVER (PARTITION BY earlier.ticket_trip_id)
    ) AS open_pairs
)

SELECT
    trip_id,
    ticket_trip_id,
    days_apart,
    CASE
        WHEN trip_pairs > 1 THEN 'two ticket trips are equally near'
        WHEN ticket_pairs > 1 THEN 'another observed trip is equally near its ticket trip'
        WHEN is_in_doubt THEN 'its ticket trip is part of a tie'
    END AS tie  -- Why the pair is ambiguous; NULL for a match.
FROM rounds
WHERE days_apart = round_days
