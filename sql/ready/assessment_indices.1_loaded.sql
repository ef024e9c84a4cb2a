-- Abundance indices for the assessment, as loaded.
-- Grain: one row per year, month and fleet.
-- Stored as: view
SELECT
    year,
    month,
    fleet,
    index,
    log_se
FROM input.assessment_indices
