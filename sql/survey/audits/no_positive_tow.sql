-- Warning: a year has no positive survey tow. Its index is 0 with no CV, and it is left out of
-- the fit.
SELECT
    survey,
    species,
    season,
    year
FROM survey.annual_indices
WHERE index = 0
