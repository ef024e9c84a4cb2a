-- Error: survey.factors or survey.strata names a column that survey_tows does not have. Correct
-- the setting; the names are in DESCRIBE ready.survey_tows.
WITH named AS (
    SELECT unnest(list_concat(factors, strata)) AS column_name FROM settings.survey
),

filled AS (
    SELECT count(COLUMNS(*)) FROM ready.survey_tows
),

loaded AS (
    SELECT column_name
    FROM filled
    UNPIVOT (n_filled FOR column_name IN (COLUMNS(*)))
)

SELECT named.column_name
FROM named
ANTI JOIN loaded ON lower(named.column_name) = lower(loaded.column_name)
