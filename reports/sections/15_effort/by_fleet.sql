-- Hours towed by each fleet in each year.
-- Cells: year, fleet
-- Contributors: vessels, landing_vessels, dealers
-- Quantity: effort
-- Amount: effort_hours
-- Needs: effort.totals
WITH landed AS (
    SELECT
        trips.year,
        trips.fleet,
        list(DISTINCT trips.vessel_id) AS vessels,
        list(DISTINCT records.dealer_id) AS dealers
    FROM effort.trips AS trips
    INNER JOIN tickets.records AS records ON trips.ticket_trip_id = records.ticket_trip_id
    GROUP BY trips.year, trips.fleet
),

tracked AS (
    SELECT
        year,
        fleet,
        list(DISTINCT vessel_id) AS vessels
    FROM effort.contributions
    GROUP BY year, fleet
)

SELECT
    totals.year,
    totals.fleet,
    totals.effort_hours,
    totals.effort_se,
    tracked.vessels,
    coalesce(landed.vessels, []) AS landing_vessels,
    coalesce(landed.dealers, []) AS dealers
FROM effort.totals AS totals
INNER JOIN tracked ON totals.year = tracked.year AND totals.fleet = tracked.fleet
LEFT JOIN landed ON totals.year = landed.year AND totals.fleet = landed.fleet
WHERE totals.year <= getvariable('report_year')
ORDER BY totals.year, totals.fleet
