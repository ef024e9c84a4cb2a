-- Warning: a column of survey_tows holds a few distinct numbers, and is taken as a measurement and
-- not as a factor. If they stand for classes, list it with the other factors in survey.factors.
SELECT
    factors.survey,
    factors.factor
FROM survey.factors AS factors
INNER JOIN survey.column_profiles AS profiles
    ON factors.survey = profiles.survey AND factors.factor = profiles.column_name
WHERE factors.reason = 'measurement' AND profiles.n_levels <= 25 AND profiles.tows_per_level >= 5
