-- What the observers' samples say that each trip landed.
-- Grain: one row per trip_id with a sampled tow.
SELECT
    catch.trip_id,
    CASE
        WHEN count(*) FILTER (WHERE species.is_penaeid AND catch.weight_kg IS NULL) = 0
            THEN coalesce(
                sum(catch.weight_kg * lb_per_kg() / species.whole_to_tail)
                FILTER (WHERE species.is_penaeid),
                0
            )
    END AS observer_lb,  -- Pounds of tails of the three penaeids; NULL if one was not weighed.
    trips.n_lost_tows = 0 AS is_complete  -- False if the hours of some tow are unknown.
FROM observer.trip_catch AS catch
INNER JOIN observer.trips AS trips ON catch.trip_id = trips.trip_id
LEFT JOIN reference.species AS species ON catch.species = species.species
GROUP BY catch.trip_id, trips.n_lost_tows
