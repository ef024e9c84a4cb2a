-- Warning: a survey count is missing beside a weight, and no tow has both. The tow counts as
-- positive, and the mean catch where there is one comes from the other tows.
SELECT
    tow_id,
    species,
    weight_kg
FROM survey.catch_flags
WHERE rule = 'weighed, count unknown'
