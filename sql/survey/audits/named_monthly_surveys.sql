-- Warning: a survey in survey.monthly is not loaded, or has no months or dates, and gets no
-- monthly index.
WITH named AS (
    SELECT unnest(monthly) AS survey FROM settings.survey
)

SELECT named.survey
FROM named
ANTI JOIN survey.surveys AS surveys
    ON lower(named.survey) = lower(surveys.survey) AND surveys.is_monthly
