-- The loaded lengths at age, if any, in the form of growth.length_at_age.
-- Grain: one row per loaded row.
-- Stored as: view
SELECT
    series,
    NULL::INT AS cohort,  -- Year of recruitment; NULL for a loaded series.
    'loaded' AS source,  -- loaded, clm (Central Location Measure) or bhattacharya.
    age_years,
    length_mm
FROM ready.length_at_age
