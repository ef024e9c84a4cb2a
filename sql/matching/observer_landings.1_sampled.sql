-- What the observers' samples say that each trip landed.
-- Grain: one row per trip_id with a sampled tow.
-- Method: if no basket of any trip lists a penaeid, shrimp were not recorded, and are unknown.
SELECT
    catch.trip_id,
    sum_if_known(
        CASE WHEN species.is_penaeid THEN catch.weight_kg / species.whole_to_tail ELSE 0 END
    ) * CASE
        WHEN bool_or(species.is_penaeid) THEN lb_per_kg()
    END AS observer_lb,  -- Pounds of tails of the three penaeids; NULL if one was not weighed.
    trips.n_lost_tows = 0 AS is_complete  -- False if the hours of some tow are unknown.
FROM observer.trip_catch AS catch
INNER JOIN observer.trips AS trips ON catch.trip_id = trips.trip_id
LEFT JOIN reference.species AS species ON catch.species = species.species
GROUP BY catch.trip_id, trips.n_lost_tows
