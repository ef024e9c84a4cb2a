-- Error: survey.factors or survey.strata names a column that survey_tows does not have. Correct
-- the setting; the names are in DESCRIBE ready.survey_tows.
WITH named AS (
    SELECT unnest(list_concat(factors, strata)) AS column_name FROM settings.survey
),

loaded AS (
    SELECT column_name FROM (DESCRIBE SELECT * FROM ready.survey_tows)
)

SELECT named.column_name
FROM named
ANTI JOIN loaded ON lower(named.column_name) = lower(loaded.column_name)
