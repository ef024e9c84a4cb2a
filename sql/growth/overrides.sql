-- Each row of growth_ranges with the sample that it means: the nearest in its month.
-- Grain: one row per loaded row.
-- Optional: input.growth_ranges
SELECT
    samples.series,
    given.cohort,
    samples.sample_date,  -- Date of the sample; NULL if there is none in that month.
    given.range_min_mm,
    given.range_max_mm,
    given.source_file,
    given.source_row
FROM input.growth_ranges AS given
LEFT JOIN growth.histograms AS samples
    ON
        lower(given.series) = lower(samples.series)
        AND date_trunc('month', given.sample_date) = date_trunc('month', samples.sample_date)
        AND samples.replicate = 0
QUALIFY row_number() OVER (
    PARTITION BY given.source_file, given.source_row
    ORDER BY abs(given.sample_date - samples.sample_date), samples.sample_date
) = 1
