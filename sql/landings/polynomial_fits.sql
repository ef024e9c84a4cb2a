-- Least-squares polynomials of order 0 to 3 through each series.
-- Grain: one row per species, series, predictor and polynomial_order that can be tested.
-- Method: orthogonal polynomials p1, p2, p3 by Forsythe's recurrence. Each one's coefficient g is
-- a ratio of sums, and does not change when a higher one is added.
WITH linear AS (
    SELECT
        *,
        dense_rank() OVER (ORDER BY species, series, predictor) AS fit,
        avg(x) OVER one AS centre1,
        x - centre1 AS p1,
        y - avg(y) OVER one AS deviation
    FROM landings.series
    WINDOW one AS (PARTITION BY species, series, predictor)
),

quadratic AS (
    SELECT
        *,
        sum(x * p1 * p1) OVER one / nullif(sum(p1 * p1) OVER one, 0) AS centre2,
        avg(p1 * p1) OVER one AS spread1,
        (x - centre2) * p1 - spread1 AS p2
    FROM linear
    WINDOW one AS (PARTITION BY fit)
),

cubic AS (
    SELECT
        *,
        sum(x * p2 * p2) OVER one / nullif(sum(p2 * p2) OVER one, 0) AS centre3,
        avg(p2 * p2) OVER one / nullif(spread1, 0) AS spread2,
        (x - centre3) * p2 - spread2 * p1 AS p3
    FROM quadratic
    WINDOW one AS (PARTITION BY fit)
),

sums AS (
    SELECT
        species,
        series,
        predictor,
        count(*)::INTEGER AS n_years,
        -- Values that differ only by rounding are one value.
        count(DISTINCT printf('%.9e', x)) AS n_distinct,
        avg(y) AS mean_y,
        if(stddev_pop(y) > 1e-9 * abs(mean_y), sum(deviation * deviation), 0) AS total_squares,
        [sum(deviation * p1), sum(deviation * p2), sum(deviation * p3)] AS products,
        [sum(p1 * p1), sum(p2 * p2), sum(p3 * p3)] AS norms,
        any_value(centre1) AS c1,
        any_value(centre2) AS c2,
        any_value(centre3) AS c3,
        any_value(spread1) AS s1,
        any_value(spread2) AS s2
    FROM cubic
    GROUP BY species, series, predictor
),

fitted AS (
    SELECT
        sums.*,
        orders.k::INTEGER AS k,
        if(orders.k >= 1, sums.products[1] / sums.norms[1], 0) AS g1,
        if(orders.k >= 2, sums.products[2] / sums.norms[2], 0) AS g2,
        if(orders.k >= 3, sums.products[3] / sums.norms[3], 0) AS g3,
        -- p2 = x^2 + p2_x * x + p2_0, and p3 likewise. A term beyond the order adds nothing.
        coalesce(-sums.c1 - sums.c2, 0) AS p2_x,
        coalesce(sums.c1 * sums.c2 - sums.s1, 0) AS p2_0,
        coalesce(p2_x - sums.c3, 0) AS p3_xx,
        coalesce(p2_0 - sums.c3 * p2_x - sums.s2, 0) AS p3_x,
        coalesce(sums.s2 * sums.c1 - sums.c3 * p2_0, 0) AS p3_0,
        [g1 * sums.products[1], g2 * sums.products[2], g3 * sums.products[3]] AS gains
    FROM sums
    CROSS JOIN range(4) AS orders (k)
    WHERE orders.k = 0 OR (orders.k < sums.n_distinct AND orders.k + 2 <= sums.n_years)
)

SELECT
    species,
    series,
    predictor,
    k AS polynomial_order,  -- 0 for a constant, up to 3 for a cubic.
    n_years,  -- Years with a value.
    mean_y - g1 * c1 + g2 * p2_0 + g3 * p3_0 AS intercept,  -- Value where the predictor is 0.
    g1 + g2 * p2_x + g3 * p3_x AS linear,  -- Coefficient of the predictor.
    g2 + g3 * p3_xx AS quadratic,  -- Coefficient of its square.
    g3 AS cubic,  -- Coefficient of its cube.
    CASE
        WHEN total_squares > 0 THEN least(list_sum(gains) / total_squares, 1)
    END AS r2,  -- Share of the variance explained; NULL for a constant series.
    gains[k] / nullif(total_squares, 0) AS top_term_r2  -- The part of r2 that the top term adds.
FROM fitted
