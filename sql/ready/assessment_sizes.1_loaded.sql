-- Size compositions for the assessment, as loaded.
-- Grain: one row per year, month, fleet, size_min and size_max.
-- Stored as: view
SELECT
    year,
    month,
    fleet,
    size_min,
    size_max,
    unit,
    proportion,
    sample_size
FROM input.assessment_sizes
