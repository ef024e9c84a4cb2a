-- The count categories of the year shown, and the line through those that are kept.
-- Cells: species, biological_year, position
-- Contributors: vessels, dealers
WITH categories AS (
    SELECT
        records.species,
        records.biological_year,
        records.lower_limit,
        records.upper_limit,
        records.rule = 'outlier' AS is_outlier,
        list(DISTINCT records.vessel_id) AS vessels,
        list(DISTINCT records.dealer_id) AS dealers
    FROM landings.record_flags AS records
    INNER JOIN landings.report_years AS years
        ON records.species = years.species AND records.biological_year = years.biological_year
    WHERE
        years.is_shown AND records.lower_limit IS NOT NULL
        AND records.rule NOT IN ('outside_zones', 'no_pounds')
    GROUP BY ALL
)

SELECT
    pairs.species,
    pairs.biological_year,
    row_number() OVER (
        PARTITION BY pairs.species ORDER BY pairs.lower_limit, pairs.upper_limit, pairs.is_outlier
    ) AS position,
    pairs.lower_limit,
    CASE WHEN NOT pairs.is_outlier THEN pairs.upper_limit END AS kept_upper,
    CASE WHEN pairs.is_outlier THEN pairs.upper_limit END AS outlier_upper,
    lines.intercept + lines.slope * pairs.lower_limit AS fitted_upper,
    pairs.vessels,
    pairs.dealers
FROM categories AS pairs
INNER JOIN landings.limit_regressions AS lines
    ON
        pairs.species = lines.species AND pairs.biological_year = lines.biological_year
        AND lines.stage = 'after'
ORDER BY pairs.species, position
