-- Every offshore ticket trip that landed penaeid shrimp, and whether its towing was tracked.
-- Grain: one row per ticket_trip_id.
WITH towed AS (
    SELECT
        links.ticket_trip_id,
        links.vessel_id,
        sum(tows.hours) AS tow_hours,
        min(tows.start_time) AS first_time,
        max(tows.end_time) AS last_time
    FROM effort.tow_trips AS links
    INNER JOIN effort.tow_strata AS tows
        ON links.vessel_id = tows.vessel_id AND links.start_time = tows.start_time
    WHERE links.rule IS NULL
    GROUP BY links.ticket_trip_id, links.vessel_id
),

silences AS (
    SELECT
        towed.ticket_trip_id,
        sum(gaps.hours * 3600 / epoch(towed.last_time - towed.first_time)) AS silent_share
    FROM effort.gaps AS gaps
    ASOF INNER JOIN
        towed
        ON gaps.vessel_id = towed.vessel_id AND gaps.start_time >= towed.first_time
    WHERE gaps.end_time <= towed.last_time
    GROUP BY towed.ticket_trip_id
),

tracked AS (
    SELECT
        trips.*,
        towed.tow_hours,
        coalesce(silences.silent_share, 0) AS silent_share,
        coalesce(edges.is_cut_off, FALSE) AS is_cut_off
    FROM towed
    INNER JOIN tickets.trips AS trips ON towed.ticket_trip_id = trips.ticket_trip_id
    LEFT JOIN silences ON towed.ticket_trip_id = silences.ticket_trip_id
    LEFT JOIN effort.edge_trips AS edges ON towed.ticket_trip_id = edges.ticket_trip_id
),

-- A catch unloaded over two days is two ticket trips, and all its tows fall to the first.
voyages AS (
    SELECT
        trips.ticket_trip_id,
        tracked.ticket_trip_id AS towing_trip_id
    FROM tickets.trips AS trips
    ASOF INNER JOIN tracked
        ON trips.vessel_id = tracked.vessel_id AND trips.unload_date >= tracked.unload_date
    CROSS JOIN settings.effort AS settings
    WHERE
        trips.unload_date - tracked.unload_date <= settings.unloading_days
        AND tracked.silent_share <= settings.max_silent_share
        AND NOT tracked.is_cut_off
)

SELECT
    trips.ticket_trip_id,
    trips.vessel_id,
    trips.year,
    trips.area,
    trips.season,
    trips.fleet,
    trips.penaeid_lb,
    voyages.towing_trip_id,  -- The ticket trip that holds this catch's tows, most often itself; NULL if untracked.
    tracked.tow_hours,  -- Hours of the tows linked to this ticket trip; NULL if there are none.
    tracked.silent_share  -- Share of the time from its first tow to its last that lies in gaps.
FROM tickets.trips AS trips
LEFT JOIN voyages ON trips.ticket_trip_id = voyages.ticket_trip_id
LEFT JOIN tracked ON trips.ticket_trip_id = tracked.ticket_trip_id
WHERE trips.penaeid_lb > 0
