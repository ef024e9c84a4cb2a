-- Warning: a year of a survey index, or its CV, could not be estimated and is NULL. The note in
-- survey.indices says why.
SELECT
    survey,
    species,
    season,
    year,
    note
FROM survey.annual_indices
WHERE index IS NULL OR (index > 0 AND cv IS NULL)
