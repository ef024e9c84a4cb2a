-- Error: the rows of one sample in assessment_sizes differ in sample_size. Repeat the whole
-- sample's size on each of its rows.
SELECT
    fleet,
    year,
    month
FROM assessment.size_flags
GROUP BY fleet, year, month
HAVING min(sample_size) < max(sample_size)
