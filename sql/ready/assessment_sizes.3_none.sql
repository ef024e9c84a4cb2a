-- Size compositions for the assessment: none.
-- Grain: one row per year, month, fleet and size bin.
-- Optional: input.assessment_sizes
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
WHERE FALSE
