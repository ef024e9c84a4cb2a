-- The ticket trips of the observed vessels. Any gear and waters count: if a dealer miscoded them,
-- the trip must not be matched to a ticket further off.
-- Grain: one row per ticket_trip_id.
SELECT
    records.ticket_trip_id,
    records.vessel_id,
    records.unload_date,
    count(DISTINCT [records.state, records.ticket_id]) AS n_tickets,  -- Ticket ids on the trip.
    sum(
        CASE WHEN species.is_penaeid THEN records.tail_lb ELSE 0 END
    ) AS ticket_lb  -- Pounds of tails of the three penaeids on its tickets.
FROM tickets.records AS records
LEFT JOIN reference.species AS species ON records.species = species.species
WHERE records.vessel_id IN (SELECT observed.vessel_id FROM observer.flagged_trips AS observed)
GROUP BY records.ticket_trip_id, records.vessel_id, records.unload_date
