-- Monthly catch for the assessment, as loaded.
-- Grain: one row per year, month and fleet.
-- Stored as: view
SELECT
    year,
    month,
    fleet,
    catch_t
FROM input.assessment_catch
