-- The yield, numbers and curve of each biological year.
-- `year` ties it to the landings that other sections give by calendar year.
-- Cells: species, biological_year, year
-- Labels: is_complete, is_shown
-- Contributors: vessels, dealers
-- Quantity: landings
-- Amount: yield_lb
SELECT
    annual.species,
    annual.biological_year,
    annual.yield_lb,
    annual.shrimp,
    annual.shrimp_se,
    annual.shrimp_lower_95,
    annual.shrimp_upper_95,
    annual.mean_count,
    annual.mean_weight_lb,
    annual.w50_lb,
    annual.w50_lower_95,
    annual.w50_upper_95,
    annual.resampled_by,
    annual.a,
    annual.b,
    annual.c,
    annual.a_se,
    annual.b_se,
    annual.c_se,
    annual.a_dependency,
    annual.b_dependency,
    annual.c_dependency,
    annual.adjusted_r2,
    annual.trips,
    annual.is_complete,
    annual.note,
    years.year,
    years.is_shown,
    CASE WHEN annual.is_complete THEN annual.shrimp END AS shrimp_if_complete,
    years.vessels,
    years.dealers
FROM landings.tail_weights AS annual
INNER JOIN landings.report_years AS years
    ON annual.species = years.species AND annual.biological_year = years.biological_year
WHERE years.is_reported
ORDER BY annual.species, annual.biological_year
