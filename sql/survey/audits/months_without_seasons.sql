-- Warning: a survey spans several months and has no seasons, so its index takes no account of the
-- time of year. Add the column season, or name the survey in survey.monthly for an index by month.
SELECT surveys.survey
FROM survey.surveys AS surveys
INNER JOIN survey.factors AS factors
    ON surveys.survey = factors.survey AND factors.factor = 'month'
WHERE
    surveys.n_seasons = 0 AND factors.n_levels > 1 AND NOT (surveys.is_monthly OR factors.is_used)
