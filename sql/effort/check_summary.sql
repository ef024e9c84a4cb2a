-- Tracked against observed hours over all matched trips. Differences are proportions: -0.077 is -7.7%.
-- Grain: one row.
-- Method: Smith et al. (2023) eq. 3.1.
WITH trips AS (
    SELECT
        count(*) AS n_trips,
        count(DISTINCT vessel_id) AS n_vessels,
        avg(relative_difference) AS mean_difference,
        median(relative_difference) AS median_difference
    FROM effort.trip_check
)

SELECT
    trips.n_trips,  -- Observer trips matched to a track.
    trips.n_vessels,  -- Their vessels.
    (
        SELECT count(*) FROM effort.trip_boxes AS boxes
        WHERE boxes.status = 'no_pings'
    ) AS n_silent_trips,  -- Trips left out because their box sent no ping at all.
    trips.mean_difference,  -- Mean of tracked less observed hours, over observed.
    test.mean_se,
    test.lower_95,
    test.upper_95,
    trips.median_difference,  -- Median of the same differences.
    test.sign_test_p,
    test.signed_rank_p,
    test.note
FROM trips
CROSS JOIN effort.check_test AS test
