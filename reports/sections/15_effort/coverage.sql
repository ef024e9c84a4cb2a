-- Shares of the landings that were tracked, and that borrow, up to the year of the report.
-- Contributors: vessels, dealers
-- Needs: effort.expansions
WITH behind AS (
    SELECT
        list(DISTINCT trips.vessel_id) AS vessels,
        list(DISTINCT records.dealer_id) AS dealers
    FROM effort.trips AS trips
    INNER JOIN tickets.records AS records ON trips.ticket_trip_id = records.ticket_trip_id
    WHERE trips.towing_trip_id IS NOT NULL AND trips.year <= getvariable('report_year')
),

-- To the whole percent, so that no small part can be worked out from the total.
shares AS (
    SELECT
        round(sum(tracked_lb) / sum(fleet_lb), 2) AS tracked_share,
        round(sum(CASE WHEN basis = 'other_fleet' THEN fleet_lb ELSE 0 END) / sum(fleet_lb), 2)
            AS other_fleet_share,
        round(sum(CASE WHEN basis = 'borrowed' THEN fleet_lb ELSE 0 END) / sum(fleet_lb), 2)
            AS borrowed_share
    FROM effort.expansions
    WHERE year <= getvariable('report_year')
)

SELECT
    shares.tracked_share,
    shares.other_fleet_share,
    shares.borrowed_share,
    coalesce(behind.vessels, []) AS vessels,
    coalesce(behind.dealers, []) AS dealers
FROM shares
CROSS JOIN behind
