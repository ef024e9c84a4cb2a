-- Warning: assessment.surveys names a survey that has no index of the assessed species.
SELECT named.survey
FROM settings.assessment AS chosen
CROSS JOIN unnest(chosen.surveys) AS named (survey)
ANTI JOIN assessment.survey_periods AS periods ON lower(named.survey) = lower(periods.survey)
