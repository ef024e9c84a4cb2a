-- Warning: a month of a monthly survey index has under two positive tows and no CV, or identical
-- tows and a CV of 0. With no positive tow its index is 0.
SELECT
    survey,
    species,
    year,
    month
FROM survey.monthly_indices
WHERE note IS NOT NULL
