-- The order of each species' main trends, and the slope of w50 on mean weight.
-- Cells: species
-- Contributors: vessels, dealers
WITH thinnest_year AS (
    SELECT
        years.species,
        min(nullif(list_unique(years.vessels), 0)) AS vessels,
        min(nullif(list_unique(years.dealers), 0)) AS dealers
    FROM landings.report_years AS years
    SEMI JOIN landings.series AS points
        ON years.species = points.species AND years.biological_year = points.biological_year
    GROUP BY years.species
),

trends AS (
    SELECT
        *,
        ['none', 'linear', 'quadratic', 'cubic'][polynomial_order + 1] AS label
    FROM landings.trends
    WHERE polynomial_order IS NOT NULL
)

SELECT
    trends.species,
    max(trends.n_years) AS n_years,
    max(trends.label) FILTER (trends.series = 'shrimp') AS shrimp,
    max(trends.label) FILTER (trends.series = 'yield_lb') AS yield_lb,
    max(trends.label) FILTER (trends.series = 'mean_count') AS mean_count,
    max(trends.label) FILTER (trends.series = 'mean_weight_lb') AS mean_weight_lb,
    max(trends.label) FILTER (trends.series = 'w50_lb') AS w50_lb,
    max(relations.slope) AS slope,
    max(thinnest_year.vessels) AS vessels,
    max(thinnest_year.dealers) AS dealers
FROM trends
INNER JOIN thinnest_year ON trends.species = thinnest_year.species
LEFT JOIN landings.relations AS relations
    ON trends.species = relations.species AND relations.series = 'w50_lb'
GROUP BY trends.species
ORDER BY trends.species
