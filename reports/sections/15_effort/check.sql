-- Tracked against observed hours, over all matched trips.
-- Contributors: vessels
-- Quantity: checked_trips
-- Amount: n_trips
-- Needs: effort.check_summary
SELECT
    n_trips,
    n_vessels,
    n_silent_trips,
    mean_difference,
    lower_95,
    upper_95,
    median_difference,
    sign_test_p,
    n_vessels AS vessels
FROM effort.check_summary
WHERE note IS NULL
