-- The central ranges and their means.
-- Public: research samples of lengths.
-- Needs: growth.central_locations
WITH largest AS (
    SELECT series
    FROM growth.series
    ORDER BY n_shrimp DESC, series ASC
    LIMIT 4
),

drawn AS (
    SELECT
        histograms.series,
        histograms.sample_date
    FROM growth.histograms AS histograms
    SEMI JOIN largest ON histograms.series = largest.series
    WHERE histograms.replicate = 0
    QUALIFY row_number() OVER (
        PARTITION BY histograms.series
        ORDER BY
            year(histograms.sample_date) > getvariable('report_year'), histograms.sample_date DESC
    ) <= 28
)

SELECT
    locations.series,
    locations.cohort,
    locations.sample_date,
    locations.age_years,
    locations.length_mm,
    locations.range_min_mm,
    locations.range_max_mm,
    locations.n_shrimp,
    locations.rule,
    drawn.series IS NOT NULL AS is_drawn
FROM growth.central_locations AS locations
LEFT JOIN drawn ON locations.series = drawn.series AND locations.sample_date = drawn.sample_date
ORDER BY locations.series, locations.cohort, locations.sample_date
