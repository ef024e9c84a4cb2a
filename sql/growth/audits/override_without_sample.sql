-- Error: a row of growth_ranges names a series and month with no sample. See growth.frequencies for
-- those that there are.
SELECT
    source_file,
    source_row
FROM growth.overrides
WHERE sample_date IS NULL
