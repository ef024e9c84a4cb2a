-- The survey indices of the assessed species: none, without a survey.
-- Grain: one row per fleet, year and month.
SELECT
    NULL::INTEGER AS year,  -- Calendar year.
    NULL::INTEGER AS month,  -- Month, 1 to 12.
    NULL::VARCHAR AS fleet,  -- Name of the fleet in the assessment.
    NULL::DOUBLE AS index,  -- Value of the index.
    NULL::DOUBLE AS log_se  -- Standard error of its log.
WHERE FALSE
