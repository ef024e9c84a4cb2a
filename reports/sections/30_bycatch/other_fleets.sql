-- Shrimp landed outside the federal offshore otter-trawl fleet. It is not printed, but it is all
-- landings less that fleet's: where it fails the rule, the cross-check is withheld.
-- Needs: bycatch.cross_check, tickets.trips
-- Cells: year
-- Contributors: vessels, dealers
SELECT
    year(records.unload_date) AS year,
    sum(records.tail_lb) AS tail_lb,
    list(DISTINCT records.vessel_id) AS vessels,
    list(DISTINCT records.dealer_id) AS dealers
FROM tickets.records AS records
INNER JOIN reference.species AS listed ON records.species = listed.species
LEFT JOIN tickets.trips AS trips ON records.ticket_trip_id = trips.ticket_trip_id
WHERE
    listed.is_penaeid
    AND year(records.unload_date) <= getvariable('report_year')
    AND (trips.fleet, records.gear_type, records.waters)
    IS DISTINCT FROM ('federal', 'otter_trawl', 'offshore')
GROUP BY year(records.unload_date)
