-- Every tenth point of the fitted curve of the year shown.
-- Cells: species, biological_year, point
-- Contributors: vessels, dealers
-- Follows: annual
SELECT
    points.species,
    points.biological_year,
    points.point,
    points.weight_lb,
    richards_share(annual.a, annual.b, annual.c, points.weight_lb) AS fitted_share,
    years.vessels,
    years.dealers
FROM landings.distribution AS points
INNER JOIN landings.report_years AS years
    ON points.species = years.species AND points.biological_year = years.biological_year
INNER JOIN landings.tail_weights AS annual
    ON points.species = annual.species AND points.biological_year = annual.biological_year
WHERE years.is_shown AND points.point % 10 = 0
ORDER BY points.species, points.point
