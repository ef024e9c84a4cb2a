-- Who landed the derived catch and the graded part of it.
-- Grain: one row per data, year and month. A table that was loaded has no rows here.
-- Optional: input.assessment_catch, input.assessment_sizes
-- Stored as: view
WITH derived AS (
    SELECT 'catch' AS data
    WHERE NOT EXISTS (SELECT 1 FROM input.assessment_catch)
    UNION ALL
    SELECT 'sizes' AS data
    WHERE NOT EXISTS (SELECT 1 FROM input.assessment_sizes)
)

SELECT
    derived.data,  -- catch, index or sizes.
    landed.year,
    landed.month,
    list_distinct(flatten(list(landed.vessels))) AS vessels,  -- Vessels that contribute.
    list_distinct(flatten(list(landed.dealers))) AS dealers  -- Dealers who contribute.
FROM derived
INNER JOIN assessment.landed AS landed ON derived.data = 'catch' OR landed.lower_limit IS NOT NULL
WHERE landed.in_zones
GROUP BY derived.data, landed.year, landed.month
