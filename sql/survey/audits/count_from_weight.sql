-- Warning: a survey count is missing or 0 beside a weight, and is estimated from the animals
-- per kilogram in other tows.
SELECT
    tow_id,
    species,
    weight_kg
FROM survey.catch_flags
WHERE rule = 'count estimated from weight'
