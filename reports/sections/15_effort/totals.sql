-- Hours towed by both fleets in each year.
-- Cells: year
-- Contributors: vessels, dealers
-- Quantity: effort
-- Amount: effort_hours
-- Needs: effort.totals
WITH buyers AS (
    SELECT
        trips.year,
        list(DISTINCT records.dealer_id) AS dealers
    FROM effort.trips AS trips
    INNER JOIN tickets.records AS records ON trips.ticket_trip_id = records.ticket_trip_id
    GROUP BY trips.year
),

tracked AS (
    SELECT
        year,
        list(DISTINCT vessel_id) AS vessels
    FROM effort.contributions
    GROUP BY year
)

SELECT
    totals.year,
    totals.effort_hours,
    totals.effort_se,
    CASE
        WHEN totals.effort_se IS NOT NULL
            THEN greatest(totals.effort_hours - 1.96 * totals.effort_se, 0)
    END AS lower_95,
    totals.effort_hours + 1.96 * totals.effort_se AS upper_95,
    totals.effort_hours / 24 AS days_fished,
    totals.n_vessels,
    tracked.vessels,
    coalesce(buyers.dealers, []) AS dealers
FROM effort.totals AS totals
INNER JOIN tracked ON totals.year = tracked.year
LEFT JOIN buyers ON totals.year = buyers.year
WHERE totals.fleet = 'all' AND totals.year <= getvariable('report_year')
ORDER BY totals.year
