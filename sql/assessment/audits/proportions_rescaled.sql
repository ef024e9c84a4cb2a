-- Warning: some size compositions do not sum to 1, and were rescaled. Check them for lost rows.
SELECT DISTINCT
    fleet,
    year,
    month
FROM assessment.size_flags
WHERE rule IS NULL AND abs(sample_total - 1) > 0.02
