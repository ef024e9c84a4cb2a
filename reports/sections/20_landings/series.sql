-- Each annual series and related pair, with its chosen polynomial. A polynomial through few years
-- would give away a withheld one, so a species' rows stand or fall together: they follow `trends`.
-- Cells: species, panel, biological_year
-- Labels: is_trend
-- Contributors: vessels, dealers
-- Follows: trends
WITH titles (name, position, title, unit) AS (
    VALUES
    ('shrimp', 1, 'Shrimp (millions)', 1e6),
    ('yield_lb', 2, 'Yield (M lb)', 1e6),
    ('mean_count', 3, 'Mean count (per lb)', 1),
    ('mean_weight_lb', 4, 'Mean weight (lb)', 1),
    ('w50_lb', 5, 'w50 (lb)', 1),
    ('trips', 6, 'Trips (thousands)', 1e3),
    ('n_lower_limits', 7, 'Lower limits', 1),
    ('limit_intercept', 8, 'Intercept of limits', 1),
    ('limit_slope', 9, 'Slope of limits', 1),
    ('adjusted_r2', 10, 'Adjusted r²', 1),
    ('a', 11, 'a', 1),
    ('b', 12, 'b', 1),
    ('c', 13, 'c', 1)
)

SELECT
    points.species,
    concat_ws(' on ', response.title, predictor.title) AS panel,
    points.biological_year,
    predictor.name IS NULL AS is_trend,
    points.x / predictor.unit AS x,
    points.y / response.unit AS y,
    CASE WHEN chosen.polynomial_order > 0 THEN (
        chosen.intercept
        + points.x * (chosen.linear + points.x * (chosen.quadratic + points.x * chosen.cubic))
    ) / response.unit END AS fitted,
    years.vessels,
    years.dealers
FROM landings.series AS points
INNER JOIN landings.polynomials AS chosen
    ON
        points.species = chosen.species AND points.series = chosen.series
        AND points.predictor = chosen.predictor AND chosen.is_chosen
INNER JOIN titles AS response ON points.series = response.name
LEFT JOIN titles AS predictor ON points.predictor = predictor.name
INNER JOIN landings.report_years AS years
    ON points.species = years.species AND points.biological_year = years.biological_year
WHERE
    years.is_reported AND chosen.n_years >= 3
    AND (predictor.name IS NOT NULL OR points.series NOT IN ('a', 'b', 'c'))
ORDER BY points.species, response.position, predictor.position, points.biological_year
