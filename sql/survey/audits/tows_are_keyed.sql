-- Error: a survey tow is listed twice, or lacks its survey, tow_id or year. Check the model
-- ready.survey_tows.
SELECT tow_id
FROM survey.tow_flags
GROUP BY tow_id
HAVING count(*) > 1 OR tow_id IS NULL OR count(survey) = 0 OR count(year) = 0
