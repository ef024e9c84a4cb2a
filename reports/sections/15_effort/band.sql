-- The band of towing speeds that most vessels have.
-- Contributors: vessels
SELECT
    min_tow_knots,
    max_tow_knots,
    basis,
    count(*) AS n_vessels,
    sum(count(*)) OVER () - count(*) AS n_others,
    count(*) AS vessels
FROM effort.speed_bands
GROUP BY min_tow_knots, max_tow_knots, basis
ORDER BY count(*) DESC, min_tow_knots ASC
LIMIT 1
