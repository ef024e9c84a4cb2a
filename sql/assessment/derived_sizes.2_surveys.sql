-- The size compositions of the surveys, as there are no landings by count category.
-- Grain: one row per year, month, fleet, size_min and size_max.
-- Needs: survey.size_compositions, ready.assessment_catch
-- Stored as: view
SELECT
    year,
    month,
    fleet,
    size_min,
    size_max,
    'mm' AS unit,  -- Unit of the edges.
    proportion,
    n_tows AS n_sampled  -- Tows with lengths.
FROM assessment.survey_sizes
