-- Catch of the survey tows, as the survey analysis reads it.
-- Grain: one row per tow and species caught, or more where a catch was listed in parts.
-- Stored as: view
SELECT
    tow_id,
    species,
    number,
    weight_kg
FROM input.survey_catch
