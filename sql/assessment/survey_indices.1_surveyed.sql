-- The survey indices of the assessed species.
-- Grain: one row per fleet, year and month.
-- Stored as: view
SELECT
    year,
    month,
    fleet,
    index,
    log_se
FROM assessment.survey_periods
