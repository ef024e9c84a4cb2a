-- The survey indices, as there are no trip tickets to give a CPUE.
-- Grain: one row per year, month and fleet.
-- Needs: ready.assessment_catch
-- Stored as: view
SELECT
    year,
    month,
    fleet,
    index,
    log_se
FROM assessment.survey_periods
