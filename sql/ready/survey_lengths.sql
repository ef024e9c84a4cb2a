-- Lengths measured in the survey tows, as the survey analysis reads them.
-- Grain: one row per tow, species and length, or per animal.
-- Stored as: view
SELECT
    tow_id,
    species,
    length_mm,
    count
FROM input.survey_lengths
