-- Research survey tows, as the survey analysis reads them.
-- Grain: one row per tow_id.
-- Stored as: view
-- Other columns: Further column of the tows, which may serve as a factor.
SELECT * FROM input.survey_tows
