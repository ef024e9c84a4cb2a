-- Pounds of each tracked trip, and the share of its hours that goes with them.
-- Grain: one row per ticket_trip_id and species.
SELECT
    trips.ticket_trip_id,
    trips.towing_trip_id,
    trips.vessel_id,
    strata.stratum_id,
    catches.species,
    catches.tail_lb,
    catches.tail_lb
    / sum(catches.tail_lb) OVER (PARTITION BY trips.towing_trip_id) AS share  -- Share of the pounds that the same tows caught.
FROM effort.trips AS trips
INNER JOIN tickets.trip_species AS catches ON trips.ticket_trip_id = catches.ticket_trip_id
INNER JOIN reference.species AS listed ON catches.species = listed.species
INNER JOIN effort.landed_strata AS strata
    ON
        trips.year = strata.year AND trips.area IS NOT DISTINCT FROM strata.area
        AND trips.season = strata.season AND trips.fleet = strata.fleet
WHERE trips.towing_trip_id IS NOT NULL AND listed.is_penaeid AND catches.tail_lb > 0
