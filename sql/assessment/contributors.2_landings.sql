-- Who stands behind the fishery's derived data, so that the report can apply the rule of three.
-- Grain: one row per data, year and month. A table that was loaded has no rows here.
-- Stored as: view
SELECT
    data,
    year,
    month,  -- Month, 1 to 12.
    vessels,
    dealers
FROM assessment.landed_contributors
