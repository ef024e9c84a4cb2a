-- The 1,000 tail weights at which a curve is evaluated. The grid is part of the estimator.
-- Grain: one row per species and point.
-- Method: Caillouet et al. (2011), step 5.
SELECT
    stock.species,
    points.k::INTEGER AS point,  -- The paper's k, from 0 to 999.
    (stock.grid_max_lb - stock.grid_min_lb) / 999 AS step_lb,  -- Spacing of the points.
    stock.grid_min_lb + points.k * step_lb AS weight_lb  -- Tail weight in pounds.
FROM landings.species AS stock
CROSS JOIN range(1000) AS points (k)
