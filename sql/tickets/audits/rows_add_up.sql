-- Error: the tickets' attrition does not add up to their rows. Check any models of your own.
SELECT sum(attrition.records) AS records
FROM tickets.attrition AS attrition
HAVING sum(attrition.records) != (SELECT count(*) FROM input.trip_tickets)
