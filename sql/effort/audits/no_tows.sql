-- Warning: no tow was found in the pings. See effort.attrition, effort.speed_bands and
-- effort.ping_intervals, and check that the times and positions are what their columns say.
SELECT count(*) AS n_tows
FROM effort.tows
HAVING count(*) = 0
