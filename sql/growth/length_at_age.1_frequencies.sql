-- The points to which curves are fitted: those loaded, and those from length frequencies.
-- Grain: one row per series, cohort, source and point.
SELECT
    series,
    cohort,
    source,
    age_years,
    length_mm
FROM growth.loaded_lengths
UNION ALL
SELECT
    series,
    cohort,
    'clm' AS source,
    age_years,
    length_mm
FROM growth.central_locations
WHERE is_fitted
UNION ALL
SELECT
    series,
    cohort,
    'bhattacharya' AS source,
    age_years,
    length_mm
FROM growth.component_means
