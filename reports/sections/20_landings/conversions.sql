-- Numbers of shrimp by each conversion.
-- Cells: species, biological_year
-- Labels: is_complete
-- Contributors: vessels, dealers
-- Follows: annual
SELECT
    annual.species,
    annual.biological_year,
    annual.is_complete,
    annual.shrimp,
    annual.shrimp_lower_95,
    annual.shrimp_upper_95,
    by_count.shrimp AS by_count,
    by_count.difference AS count_difference,
    by_weight.shrimp AS by_weight,
    by_weight.difference AS weight_difference,
    years.vessels,
    years.dealers
FROM landings.tail_weights AS annual
INNER JOIN landings.conversions AS by_count
    ON
        annual.species = by_count.species AND annual.biological_year = by_count.biological_year
        AND by_count.method = 'count_midpoint'
INNER JOIN landings.conversions AS by_weight
    ON
        annual.species = by_weight.species AND annual.biological_year = by_weight.biological_year
        AND by_weight.method = 'weight_midpoint'
INNER JOIN landings.report_years AS years
    ON annual.species = years.species AND annual.biological_year = years.biological_year
WHERE years.is_reported
ORDER BY annual.species, annual.biological_year
