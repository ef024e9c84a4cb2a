-- Which tracked tows serve to scale effort to the fleet, and why the others do not.
-- Grain: one row per rule.
WITH outcomes AS (
    SELECT
        links.hours,
        coalesce(
            links.rule,
            CASE
                WHEN edges.is_cut_off THEN 'trip_cut_off'
                WHEN trips.towing_trip_id IS NULL THEN 'silent_box'
                ELSE 'kept'
            END
        ) AS rule
    FROM effort.tow_trips AS links
    LEFT JOIN effort.trips AS trips ON links.ticket_trip_id = trips.ticket_trip_id
    LEFT JOIN effort.edge_trips AS edges ON links.ticket_trip_id = edges.ticket_trip_id
)

SELECT
    rule,  -- no_ticket, not_offshore_otter_trawl, no_penaeid_landings, trip_cut_off (by the start or end of the pings), silent_box or kept.
    CASE WHEN rule = 'kept' THEN 'kept' ELSE 'excluded' END AS outcome,  -- kept or excluded.
    count(*) AS records,  -- Tows.
    sum(hours) AS hours  -- Hours towed.
FROM outcomes
GROUP BY rule
