-- Each fleet's size bins. The model takes the first and the last as open-ended.
-- Grain: one row per fleet and bin.
WITH bins AS (
    SELECT DISTINCT
        fleet,
        unit,
        size_min,
        size_max
    FROM assessment.size_flags
    WHERE rule IS NULL
)

SELECT
    fleet,
    -- A higher count is a smaller shrimp.
    row_number() OVER (
        PARTITION BY fleet ORDER BY if(unit = 'mm', 1, -1) * coalesce(size_min, 0), size_max
    )::INTEGER AS bin,  -- Position, from 1 for the smallest shrimp.
    unit,
    size_min,
    size_max,
    if(unit = 'mm', size_min, size_max) AS small_edge,  -- The edge on the side of smaller shrimp.
    if(unit = 'mm', size_max, size_min) AS large_edge  -- The edge on the side of larger shrimp.
FROM bins
