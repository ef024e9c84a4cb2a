-- Warning: a row of growth_ranges is for a cohort that was not found automatically, and so changes
-- no other. Check its year against growth.cohorts.
SELECT
    overrides.source_file,
    overrides.source_row,
    overrides.cohort
FROM growth.overrides AS overrides
ANTI JOIN growth.cohorts AS cohorts
    ON
        overrides.series = cohorts.series
        AND overrides.cohort = cohorts.cohort
        AND cohorts.replicate = 0
WHERE overrides.sample_date IS NOT NULL
