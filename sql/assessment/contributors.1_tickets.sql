-- Who stands behind the fishery's derived data, so that the report can apply the rule of three.
-- Grain: one row per data, year and month. A table that was loaded has no rows here.
-- Optional: input.assessment_indices
-- Stored as: view
SELECT
    data,
    year,
    month,  -- Month, 1 to 12.
    vessels,
    dealers
FROM assessment.landed_contributors
UNION ALL
SELECT
    'index' AS data,
    year,
    month,
    vessels,
    dealers
FROM assessment.directed_cpue
WHERE NOT EXISTS (SELECT 1 FROM input.assessment_indices)
