-- Warning: a year of a survey has tows but no catch row of any species, so every index is 0.
-- Check that its catch was loaded.
SELECT
    tows.survey,
    tows.season,
    tows.year
FROM survey.tows AS tows
LEFT JOIN ready.survey_catch AS catches ON tows.tow_id = catches.tow_id
GROUP BY tows.survey, tows.season, tows.year
HAVING count(catches.tow_id) = 0
