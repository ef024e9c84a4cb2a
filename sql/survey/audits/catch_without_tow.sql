-- Warning: survey catch rows name a tow that is not in survey_tows, and are left out.
SELECT
    catches.tow_id,
    catches.species
FROM ready.survey_catch AS catches
ANTI JOIN survey.tow_flags AS tows ON catches.tow_id = tows.tow_id
