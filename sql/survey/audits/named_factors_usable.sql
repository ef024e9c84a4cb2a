-- Warning: a column in survey.factors is blank, constant or has over 200 values in a survey,
-- which is fitted without it.
WITH named AS (
    SELECT lower(unnest(factors)) AS factor FROM settings.survey
)

SELECT
    surveys.survey,
    named.factor
FROM named
CROSS JOIN survey.surveys AS surveys
ANTI JOIN survey.factors AS factors
    ON surveys.survey = factors.survey AND named.factor = factors.factor AND factors.is_used
WHERE named.factor NOT IN ('year', 'season')
