-- Observer against ticket weight on the matched trips.
-- Contributors: vessels, dealers
-- Quantity: compared_weight
-- Amount: n_trips
-- Needs: matching.comparison
WITH behind AS (
    SELECT
        list(DISTINCT records.vessel_id) AS vessels,
        list(DISTINCT records.dealer_id) AS dealers
    FROM matching.trips AS trips
    INNER JOIN tickets.records AS records ON trips.ticket_trip_id = records.ticket_trip_id
    WHERE trips.is_compared AND records.species IN (
        SELECT listed.species FROM reference.species AS listed
        WHERE listed.is_penaeid
    )
)

SELECT
    comparison.n_trips,
    comparison.observer_lb,
    comparison.ticket_lb,
    comparison.relative_bias,
    comparison.lower_95,
    comparison.upper_95,
    comparison.p_value,
    comparison.p_value_signed_rank,
    behind.vessels,
    behind.dealers
FROM matching.comparison AS comparison
CROSS JOIN behind
WHERE comparison.reason IS NULL
