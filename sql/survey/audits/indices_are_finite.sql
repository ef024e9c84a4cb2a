-- Error: a survey index is negative or not finite. Check survey_catch for extreme counts.
SELECT
    survey,
    species,
    season,
    year,
    month
FROM survey.indices
WHERE index < 0 OR NOT (isfinite(index) AND isfinite(index_upper_95) AND isfinite(design_se))
