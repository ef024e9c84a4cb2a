-- The survey indices, as there are no trip tickets to give a CPUE.
-- Grain: one row per year, month and fleet.
-- Needs: ready.assessment_catch
-- Stored as: view
SELECT
    year,
    month,  -- Month, 1 to 12.
    fleet,
    index,
    log_se
FROM assessment.survey_periods
