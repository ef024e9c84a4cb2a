-- The catch of each trip that has a sampled tow.
-- Grain: one row per trip_id and species.
-- Method: Smith et al. (2023), section 3: sampled catch / sampled hours x hours of all tows.
SELECT
    trips.trip_id,
    catch.species,
    trips.hours,
    sum(catch.hours) AS sampled_hours,  -- Hours of the sampled tows.
    trips.hours * sum(catch.number)
    / sum(catch.hours) FILTER (WHERE catch.number IS NOT NULL) AS number,  -- Animals in the trip.
    trips.hours * sum(catch.weight_kg)
    / sum(catch.hours) FILTER (WHERE catch.weight_kg IS NOT NULL) AS weight_kg  -- Whole weight, kg.
FROM observer.tow_catch AS catch
INNER JOIN observer.trips AS trips ON catch.trip_id = trips.trip_id
GROUP BY trips.trip_id, catch.species, trips.hours
