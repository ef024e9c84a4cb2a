-- Warning: survey tows have no season though others of their survey do, and are left out of the
-- seasonal indices.
SELECT
    tows.survey,
    tows.tow_id
FROM survey.tows AS tows
INNER JOIN survey.surveys AS surveys ON tows.survey = surveys.survey
WHERE tows.season IS NULL AND surveys.n_seasons > 0
