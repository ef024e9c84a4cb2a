-- The size compositions of the graded landings and of any surveys.
-- Grain: one row per year, month, fleet, size_min and size_max.
-- Stored as: view
SELECT
    year,
    month,
    (SELECT min(catches.fleet) FROM ready.assessment_catch AS catches) AS fleet,
    size_min,  -- Lower edge of the bin; NULL if open.
    size_max,  -- Upper edge of the bin; NULL if open.
    'count_per_lb' AS unit,  -- Unit of the edges: count_per_lb or mm.
    proportion,  -- Share of the sample: by weight for counts, by number for lengths.
    n_landings AS n_sampled  -- Graded landings, or tows with lengths.
FROM assessment.landed_sizes
UNION ALL
SELECT
    year,
    month,
    fleet,
    size_min,
    size_max,
    'mm' AS unit,
    proportion,
    n_tows AS n_sampled
FROM assessment.survey_sizes
