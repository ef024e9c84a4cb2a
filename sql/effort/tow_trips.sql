-- The ticket trip that landed each tow's catch: the vessel's first unload on or after its day.
-- Grain: one row per tow.
WITH unloads AS (
    -- Inshore trips and other gears are here too, or their tows would swell the next offshore trip.
    SELECT
        vessel_id,
        unload_date,
        min(ticket_trip_id) AS ticket_trip_id
    FROM tickets.records
    WHERE vessel_id IS NOT NULL
    GROUP BY vessel_id, unload_date
),

linked AS (
    SELECT
        tows.vessel_id,
        tows.start_time,
        tows.hours,
        CASE
            WHEN unloads.unload_date - tows.local_date <= settings.max_trip_days
                THEN unloads.ticket_trip_id
        END AS ticket_trip_id
    FROM effort.tow_strata AS tows
    ASOF LEFT JOIN unloads
        ON tows.vessel_id = unloads.vessel_id AND tows.local_date <= unloads.unload_date
    CROSS JOIN settings.effort AS settings
)

SELECT
    linked.vessel_id,
    linked.start_time,
    linked.hours,
    linked.ticket_trip_id,
    CASE
        WHEN linked.ticket_trip_id IS NULL THEN 'no_ticket'
        WHEN trips.ticket_trip_id IS NULL THEN 'not_offshore_otter_trawl'
        WHEN coalesce(trips.penaeid_lb, 0) <= 0 THEN 'no_penaeid_landings'
    END AS rule  -- Why the tow is not scaled to the fleet: no_ticket, not_offshore_otter_trawl or no_penaeid_landings.
FROM linked
LEFT JOIN tickets.trips AS trips ON linked.ticket_trip_id = trips.ticket_trip_id
