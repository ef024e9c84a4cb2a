-- The year shown, refitted under other outlier cut-offs. The pounds lost at each cut-off may be one
-- dealer's, and are left out.
-- Cells: species, biological_year, cut_off
-- Contributors: vessels, dealers
-- Follows: annual
SELECT
    tried.species,
    tried.biological_year,
    CASE
        WHEN tried.outlier_sd = 0 THEN 'None'
        WHEN tried.outlier_width = 0 THEN printf('%g SD', tried.outlier_sd)
        ELSE printf('%g SD and width %g', tried.outlier_sd, tried.outlier_width)
    END || if(tried.is_chosen, ' (used)', '') AS cut_off,
    tried.shrimp_change,
    tried.w50_change,
    years.vessels,
    years.dealers
FROM landings.outlier_sensitivity AS tried
INNER JOIN landings.report_years AS years
    ON tried.species = years.species AND tried.biological_year = years.biological_year
WHERE years.is_shown
ORDER BY tried.species, tried.outlier_width, tried.outlier_sd
