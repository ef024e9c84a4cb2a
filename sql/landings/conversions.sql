-- Numbers of shrimp by the Richards curve and by the two older conversions.
-- Grain: one row per species, biological_year and method.
-- Method: a pound graded L to U holds (L + U) / 2 shrimp by the midpoint in count, and
-- 2 / (1 / L + 1 / U) by the midpoint in weight. All three use the same kept records, and are
-- raised to the same yield.
WITH midpoints AS (
    SELECT
        species,
        biological_year,
        sum(pounds * (lower_limit + upper_limit) / 2) / nullif(sum(pounds), 0) AS by_count,
        sum(pounds * 2 / (1 / lower_limit + 1 / upper_limit)) / nullif(sum(pounds), 0) AS by_weight
    FROM landings.limit_pairs
    WHERE NOT is_outlier
    GROUP BY species, biological_year
),

counts AS (
    SELECT
        annual.species,
        annual.biological_year,
        annual.yield_lb,
        annual.mean_count AS richards_count,
        unnest(['richards', 'count_midpoint', 'weight_midpoint']) AS method,
        unnest([annual.mean_count, midpoints.by_count, midpoints.by_weight]) AS mean_count
    FROM landings.tail_weights AS annual
    LEFT JOIN midpoints
        ON annual.species = midpoints.species AND annual.biological_year = midpoints.biological_year
)

SELECT
    species,
    biological_year,
    method,  -- richards, count_midpoint or weight_midpoint.
    yield_lb * mean_count AS shrimp,  -- Number of shrimp landed.
    mean_count,  -- Tails per pound.
    mean_count / richards_count - 1 AS difference  -- Relative difference from the Richards number.
FROM counts
ORDER BY species, biological_year, method
