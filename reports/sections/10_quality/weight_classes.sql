-- Mean weights of the matched trips, in up to ten classes of equal numbers of trips.
-- Cells: weight_class
-- Contributors: vessels, dealers
-- Quantity: compared_weight
-- Amount: n_trips
-- Needs: matching.trips
WITH classed AS (
    SELECT
        ticket_trip_id,
        vessel_id,
        observer_lb,
        ticket_lb,
        -- Classing on the sum of both keeps either one's error from tilting the means.
        ntile(10) OVER (ORDER BY observer_lb + ticket_lb, trip_id) AS weight_class
    FROM matching.trips
    WHERE is_compared
),

buyers AS (
    SELECT
        classed.weight_class,
        list(DISTINCT records.dealer_id) AS dealers
    FROM classed
    INNER JOIN tickets.records AS records ON classed.ticket_trip_id = records.ticket_trip_id
    INNER JOIN reference.species AS listed ON records.species = listed.species
    WHERE listed.is_penaeid
    GROUP BY classed.weight_class
)

SELECT
    classed.weight_class,
    count(*) AS n_trips,
    avg(classed.ticket_lb) AS ticket_lb,
    avg(classed.observer_lb) AS observer_lb,
    list(DISTINCT classed.vessel_id) AS vessels,
    coalesce(any_value(buyers.dealers), []) AS dealers
FROM classed
LEFT JOIN buyers ON classed.weight_class = buyers.weight_class
GROUP BY classed.weight_class
ORDER BY classed.weight_class
