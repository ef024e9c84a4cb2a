-- Warning: a month of a monthly survey index has under two positive tows, and no CV. With none
-- its index is 0.
SELECT
    survey,
    species,
    year,
    month
FROM survey.monthly_indices
WHERE cv IS NULL
