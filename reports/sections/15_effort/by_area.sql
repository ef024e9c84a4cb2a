-- Hours towed by both fleets in each area, in the year of the report.
-- Cells: year, area
-- Contributors: vessels, landing_vessels, dealers
-- Quantity: effort
-- Amount: effort_hours
-- Needs: effort.totals
WITH tracked AS (
    SELECT
        year,
        area,
        vessel_id,
        sum(effort_hours) AS effort_hours,
        sum_if_known(influence_hours) AS influence_hours
    FROM effort.influences
    WHERE year = getvariable('report_year')
    GROUP BY year, area, vessel_id
),

landed AS (
    SELECT
        trips.area,
        list(DISTINCT trips.vessel_id) AS vessels,
        list(DISTINCT records.dealer_id) AS dealers
    FROM effort.trips AS trips
    INNER JOIN tickets.records AS records ON trips.ticket_trip_id = records.ticket_trip_id
    WHERE trips.year = getvariable('report_year')
    GROUP BY trips.area
)

SELECT
    tracked.year,
    tracked.area,
    sum(tracked.effort_hours) AS effort_hours,
    sqrt(sum_if_known(pow(tracked.influence_hours, 2))) AS effort_se,
    list(tracked.vessel_id) FILTER (WHERE tracked.effort_hours > 0) AS vessels,
    coalesce(any_value(landed.vessels), []) AS landing_vessels,
    coalesce(any_value(landed.dealers), []) AS dealers
FROM tracked
LEFT JOIN landed ON tracked.area IS NOT DISTINCT FROM landed.area
GROUP BY tracked.year, tracked.area
ORDER BY tracked.area
