-- Abundance indices for the assessment, from trip tickets and surveys.
-- Grain: one row per year, month and fleet.
-- Stored as: view
SELECT
    indices.year,
    indices.month,
    indices.fleet,
    indices.index,
    CASE
        WHEN indices.log_se < chosen.min_log_se THEN chosen.min_log_se
        ELSE indices.log_se
    END AS log_se  -- Standard error of the log index, at least assessment.min_log_se.
FROM assessment.derived_indices AS indices
CROSS JOIN settings.assessment AS chosen
