-- Warning: a survey count is missing beside a weight, and no tow has both. The tow counts as
-- positive, and is left out of the mean catch.
SELECT
    tow_id,
    species,
    weight_kg
FROM survey.catch_flags
WHERE rule = 'weighed, count unknown'
