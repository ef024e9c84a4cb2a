-- The fleets of the model: the fishery, which has the catch, and the surveys.
-- Grain: one row per fleet.
WITH observations AS (
    SELECT
        catches.fleet,
        'catch' AS kind,
        catches.year
    FROM ready.assessment_catch AS catches
    INNER JOIN assessment.months AS months
        ON catches.year = months.year AND catches.month = months.month
    UNION ALL
    SELECT
        fleet,
        'index' AS kind,
        year
    FROM assessment.observed_indices
    UNION ALL
    SELECT
        fleet,
        'sizes' AS kind,
        year
    FROM assessment.observed_sizes
    WHERE bin = 1
)

SELECT
    fleet,
    bool_or(kind = 'catch') AS is_fishery,  -- Whether it has catch.
    min(year) AS first_year,  -- First year with any data.
    max(year) AS last_year,  -- Last year with any data.
    count(*) FILTER (kind = 'index') AS n_index_values,  -- Months with an index value.
    count(*) FILTER (kind = 'sizes') AS n_size_samples  -- Months with a size composition.
FROM observations
GROUP BY fleet
