-- Size compositions for the assessment, from graded landings and survey lengths.
-- Grain: one row per year, month, fleet, size_min and size_max.
-- Method: shrimp caught together are alike, so a sample's size is its landings or its tows.
-- Stored as: view
SELECT
    sizes.year,
    sizes.month,
    sizes.fleet,
    sizes.size_min,
    sizes.size_max,
    sizes.unit,
    sizes.proportion,
    least(sizes.n_sampled, chosen.max_sample_size) AS sample_size  -- Effective sample size.
FROM assessment.derived_sizes AS sizes
CROSS JOIN settings.assessment AS chosen
