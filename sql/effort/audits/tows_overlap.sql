-- Error: a vessel's tows overlap or have no length, so hours would be counted twice.
SELECT
    vessel_id,
    start_time
FROM effort.tows
QUALIFY hours <= 0 OR start_time < lag(end_time) OVER (PARTITION BY vessel_id ORDER BY start_time)
