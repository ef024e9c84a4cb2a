-- Error: a fleet's size bins in assessment_sizes overlap, leave a gap or mix units. Give all its
-- samples the same bins, with shared edges: the category 21-25 is 20 to 25.
SELECT
    fleet,
    unit,
    size_min,
    size_max
FROM assessment.size_bins
WINDOW by_size AS (PARTITION BY fleet ORDER BY bin)
QUALIFY
    size_min >= size_max
    OR (bin > 1 AND NOT coalesce(small_edge = lag(large_edge) OVER by_size, FALSE))
    OR unit <> lag(unit) OVER by_size
