-- Shrimp that the federal offshore otter trawl fleet landed, by the trip tickets.
-- Grain: one row per species, year and area.
-- Needs: bycatch.options
WITH dealers AS (
    SELECT
        ticket_trip_id,
        species,
        list(dealer_id) AS dealer_ids
    FROM tickets.records
    GROUP BY ticket_trip_id, species
)

SELECT
    landed.species,
    trips.year,
    trips.area,  -- Area; NULL if the statistical zone is not known.
    sum(landed.tail_lb) AS tail_lb,  -- Pounds of tails.
    list_distinct(list(trips.vessel_id)) AS vessel_ids,  -- Vessels that landed them.
    list_distinct(flatten(list(dealers.dealer_ids))) AS dealer_ids  -- Dealers that bought them.
FROM tickets.trip_species AS landed
INNER JOIN tickets.trips AS trips ON landed.ticket_trip_id = trips.ticket_trip_id
LEFT JOIN dealers
    ON landed.ticket_trip_id = dealers.ticket_trip_id AND landed.species = dealers.species
WHERE trips.fleet = 'federal'
GROUP BY landed.species, trips.year, trips.area
