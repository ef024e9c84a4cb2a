-- Warning: a factor level never catches a species. Its tows are left out of both parts of that
-- survey index, which describes the other levels.
SELECT
    survey,
    species,
    season,
    factor,
    level
FROM survey.levels
WHERE n_positive = 0
