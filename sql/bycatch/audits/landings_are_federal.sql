-- Warning: the loaded landings are compared with federal effort alone, and there is state effort
-- too. If they include the state fleet's, bycatch_calibrated counts that fleet twice. Load the
-- federal fleet's landings alone, or the trip tickets, or leave out the column fleet.
-- Needs: input.landings
-- Optional: input.trip_tickets
SELECT DISTINCT totals.year
FROM bycatch.totals AS totals
WHERE
    totals.bycatch_calibrated IS NOT NULL
    AND totals.state_bycatch > 0
    AND NOT EXISTS (SELECT 1 FROM input.trip_tickets)
