-- Loaded lengths at age, ready for analysis.
-- Grain: one row per loaded row.
-- Stored as: view
SELECT
    series,
    age_years,
    length_mm
FROM input.length_at_age
