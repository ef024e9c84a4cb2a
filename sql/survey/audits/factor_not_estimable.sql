-- Warning: a factor is confounded with year or another factor, or has too few tows, and is left
-- out of one part of a survey index. See step 0 of survey.selection.
SELECT
    survey,
    species,
    season,
    part,
    factor,
    outcome
FROM survey.selection
WHERE outcome IN ('confounded', 'too few tows')
