-- Shrimp in each named size range.
-- Cells: species, biological_year, size_range
-- Contributors: vessels, dealers
-- Follows: annual
SELECT
    sizes.species,
    sizes.biological_year,
    sizes.size_range,
    sizes.shrimp,
    years.vessels,
    years.dealers
FROM landings.size_ranges AS sizes
INNER JOIN landings.report_years AS years
    ON sizes.species = years.species AND sizes.biological_year = years.biological_year
WHERE years.is_reported
ORDER BY sizes.species, sizes.biological_year, sizes.size_range
