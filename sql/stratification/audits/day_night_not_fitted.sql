-- Warning: a comparison of day and night could not be made, or its occurrence separates. See
-- the note in stratification.day_night, and the setting stratification.day_night_model.
SELECT DISTINCT
    species,
    nets,
    note
FROM stratification.day_night
WHERE note IS NOT NULL
