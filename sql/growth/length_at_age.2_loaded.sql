-- The points to which curves are fitted: those loaded.
-- Grain: one row per series, cohort, source and point.
-- Needs: ready.length_at_age
SELECT
    series,
    cohort,
    source,
    age_years,
    length_mm
FROM growth.loaded_lengths
