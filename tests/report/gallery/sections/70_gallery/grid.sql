-- Public: made-up values.
SELECT
    -97 + across.i / 2 AS longitude,
    25 + up.j / 2 AS latitude,
    DATE '2019-01-15' + (30 * across.i)::INTEGER AS sample_date,
    60 + 10 * up.j AS length_mm,
    exp(sin(across.i / 3) + cos(up.j / 2)) AS hours,
    sin(across.i * up.j) AS residual
FROM range(14) AS across (i)
CROSS JOIN range(9) AS up (j)
ORDER BY across.i, up.j
