-- The yield, numbers and curve of each biological year.
-- Cells: species, biological_year
-- Labels: is_complete, is_shown
-- Contributors: vessels, dealers
-- Quantity: yield_by_biological_year
-- Amount: yield_lb
SELECT
    annual.* EXCLUDE (fit_id, kept_lb),
    years.is_shown,
    CASE WHEN annual.is_complete THEN annual.shrimp END AS shrimp_if_complete,
    years.vessels,
    years.dealers
FROM landings.tail_weights AS annual
INNER JOIN landings.report_years AS years
    ON annual.species = years.species AND annual.biological_year = years.biological_year
WHERE years.is_reported
ORDER BY annual.species, annual.biological_year
