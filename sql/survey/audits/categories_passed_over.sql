-- Warning: a column of survey_tows looks like a category but is not a factor, as it is often
-- blank or has too many values. Name it in survey.factors to use it.
SELECT
    factors.survey,
    factors.factor,
    factors.reason
FROM survey.factors AS factors
INNER JOIN survey.column_profiles AS profiles
    ON factors.survey = profiles.survey AND factors.factor = profiles.column_name
WHERE profiles.kind = 'category' AND factors.reason IN ('often blank', 'too many values')
