-- Offshore otter-trawl trips on the tickets.
-- Grain: one row per ticket_trip_id.
-- Method: a trip's zone is the Gulf zone with most of its pounds, the lower of two that tie. It is
-- federal if any of its rows is.
WITH by_zone AS (
    SELECT
        records.ticket_trip_id,
        records.vessel_id,
        records.unload_date,
        zones.stat_zone,
        bool_or(records.fleet = 'federal') AS is_federal,
        sum(records.tail_lb) AS tail_lb,
        sum(CASE WHEN species.is_penaeid THEN records.tail_lb ELSE 0 END) AS penaeid_lb
    FROM tickets.records AS records
    LEFT JOIN reference.zone_areas AS zones ON records.stat_zone = zones.stat_zone
    LEFT JOIN reference.species AS species ON records.species = species.species
    WHERE records.gear_type = 'otter_trawl' AND records.waters = 'offshore'
    GROUP BY records.ticket_trip_id, records.vessel_id, records.unload_date, zones.stat_zone
),

trips AS (
    SELECT
        ticket_trip_id,
        vessel_id,
        unload_date,
        arg_max(stat_zone, (round(tail_lb, 3), -stat_zone)) AS stat_zone,
        bool_or(is_federal) AS is_federal,
        sum(penaeid_lb) AS penaeid_lb
    FROM by_zone
    GROUP BY ticket_trip_id, vessel_id, unload_date
)

SELECT
    trips.ticket_trip_id,
    trips.vessel_id,
    trips.unload_date,
    year(trips.unload_date)::INTEGER AS year,  -- Year of unloading.
    seasons.season,
    trips.stat_zone,  -- Main statistical zone; NULL if no row names a Gulf zone.
    zones.area,
    CASE WHEN trips.is_federal THEN 'federal' ELSE 'state' END AS fleet,
    trips.penaeid_lb  -- Pounds of tails of brown, white and pink shrimp together.
FROM trips
INNER JOIN reference.seasons AS seasons ON month(trips.unload_date) = seasons.month
LEFT JOIN reference.zone_areas AS zones ON trips.stat_zone = zones.stat_zone
