-- The distribution of the year shown, by weight and by count, relative and cumulative.
-- Cells: species, biological_year, panel, point
-- Contributors: vessels, dealers
-- Follows: annual
SELECT
    points.species,
    points.biological_year,
    unnest([
        'At each tail weight', 'At each count',
        'Up to each tail weight', 'Up to each count'
    ]) AS panel,
    points.point,
    unnest([points.weight_lb, points.count_per_lb, points.weight_lb, points.count_per_lb]) AS size,
    100 * unnest([
        points.share_of_shrimp, points.share_per_count,
        points.cumulative_share_by_weight, points.cumulative_share_by_count
    ]) AS percent,
    years.vessels,
    years.dealers
FROM landings.distribution AS points
INNER JOIN landings.report_years AS years
    ON points.species = years.species AND points.biological_year = years.biological_year
WHERE
    years.is_shown
    AND (points.point % 20 = 0 OR (points.point < 200 AND points.point % 5 = 0))
ORDER BY points.species, points.point, panel
