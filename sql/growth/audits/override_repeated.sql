-- Error: two rows of growth_ranges are for the same series, cohort and sample. Keep one.
SELECT
    source_file,
    source_row
FROM growth.overrides
WHERE sample_date IS NOT NULL
QUALIFY count(*) OVER (PARTITION BY series, cohort, sample_date) > 1
