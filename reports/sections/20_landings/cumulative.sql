-- The pounds cumulated by lower limit in the year shown. A step of the cumulative share is one
-- limit's pounds, so a point is published only if the limits on both sides of it pass the rule.
-- Cells: species, biological_year, position
-- Contributors: vessels, dealers, next_vessels, next_dealers
-- Follows: annual
WITH contributors AS (
    SELECT
        records.species,
        records.biological_year,
        records.lower_limit,
        list(DISTINCT records.vessel_id) AS vessels,
        list(DISTINCT records.dealer_id) AS dealers
    FROM landings.record_flags AS records
    INNER JOIN landings.report_years AS shown
        ON records.species = shown.species AND records.biological_year = shown.biological_year
    WHERE shown.is_shown AND records.rule NOT IN ('outside_zones', 'no_pounds', 'outlier')
    GROUP BY ALL
)

SELECT
    points.species,
    points.biological_year,
    row_number() OVER lighter AS position,
    points.weight_lb,
    points.cumulative_share,
    contributors.vessels,
    contributors.dealers,
    lead(contributors.vessels, 1, contributors.vessels) OVER lighter AS next_vessels,
    lead(contributors.dealers, 1, contributors.dealers) OVER lighter AS next_dealers
FROM landings.cumulative AS points
INNER JOIN contributors
    ON
        points.species = contributors.species
        AND points.biological_year = contributors.biological_year
        AND points.lower_limit = contributors.lower_limit
WINDOW lighter AS (PARTITION BY points.species ORDER BY points.weight_lb)
ORDER BY points.species, position
