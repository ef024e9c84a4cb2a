-- The ticket trip that landed each tow's catch: the vessel's first unload that could hold it.
-- Grain: one row per vessel_id and start_time.
WITH unloads AS (
    -- Inshore trips and other gears are here too, or their tows would swell the next offshore trip.
    SELECT DISTINCT
        vessel_id,
        unload_date,
        ticket_trip_id
    FROM tickets.records
    WHERE vessel_id IS NOT NULL
),

ticket_years AS (
    SELECT DISTINCT year(unload_date) AS year FROM unloads
),

linked AS (
    SELECT
        tows.vessel_id,
        tows.start_time,
        tows.hours,
        tows.year,
        unloads.ticket_trip_id,
        unloads.unload_date - tows.local_date <= settings.max_trip_days AS is_in_reach,
        lead(tows.start_time) OVER (PARTITION BY unloads.ticket_trip_id ORDER BY tows.start_time)
        - tows.end_time > INTERVAL 2 DAY AS ends_spell
    FROM effort.tow_strata AS tows
    INNER JOIN effort.tow_days AS days
        ON tows.vessel_id = days.vessel_id AND tows.start_time = days.start_time
    ASOF INNER JOIN
        unloads
        ON days.vessel_id = unloads.vessel_id AND days.earliest_unload_date <= unloads.unload_date
    CROSS JOIN settings.effort AS settings
),

-- Pings may reach back before the tickets do. In a year with no tickets, only the last unbroken
-- spell of towing belongs to the first unload of the next.
kept AS (
    SELECT
        linked.vessel_id,
        linked.start_time,
        linked.ticket_trip_id
    FROM linked
    LEFT JOIN ticket_years ON linked.year = ticket_years.year
    WHERE linked.is_in_reach
    QUALIFY
        ticket_years.year IS NOT NULL
        OR coalesce(
            linked.start_time > max(CASE WHEN linked.ends_spell THEN linked.start_time END)
                OVER (PARTITION BY linked.ticket_trip_id),
            TRUE
        )
)

SELECT
    tows.vessel_id,
    tows.start_time,
    tows.hours,
    kept.ticket_trip_id,
    CASE
        WHEN kept.ticket_trip_id IS NULL THEN 'no_ticket'
        WHEN trips.ticket_trip_id IS NULL THEN 'not_offshore_otter_trawl'
        WHEN coalesce(trips.penaeid_lb, 0) <= 0 THEN 'no_penaeid_landings'
    END AS rule  -- Why the tow is not scaled to the fleet: no_ticket, not_offshore_otter_trawl or no_penaeid_landings.
FROM effort.tow_strata AS tows
LEFT JOIN kept ON tows.vessel_id = kept.vessel_id AND tows.start_time = kept.start_time
LEFT JOIN tickets.trips AS trips ON kept.ticket_trip_id = trips.ticket_trip_id
