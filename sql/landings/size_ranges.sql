-- Shrimp landed within each size range of the setting landings.size_ranges.
-- Grain: one row per species, biological_year and size_range.
WITH sums AS (
    SELECT
        points.species,
        points.biological_year,
        sizes.size_range,
        sum(points.shrimp) AS shrimp,
        sum(points.pounds) AS pounds
    FROM landings.distribution AS points
    INNER JOIN landings.size_limits AS sizes
        ON
            points.weight_lb > coalesce(sizes.above_lb, 0)
            AND points.weight_lb <= coalesce(sizes.up_to_lb, points.weight_lb)
    GROUP BY ALL
)

SELECT
    annual.species,
    annual.biological_year,
    sizes.size_range,
    sizes.above_lb,
    sizes.up_to_lb,
    CASE
        WHEN annual.shrimp IS NOT NULL THEN coalesce(sums.shrimp, 0)
    END AS shrimp,  -- Shrimp in the range; NULL if the year has no curve.
    CASE
        WHEN annual.shrimp IS NOT NULL THEN coalesce(sums.pounds, 0)
    END AS pounds,  -- Their pounds of tails.
    coalesce(sums.shrimp, 0) / nullif(annual.shrimp, 0)
        AS share_of_shrimp  -- Their share of the year's shrimp.
FROM landings.tail_weights AS annual
CROSS JOIN landings.size_limits AS sizes
LEFT JOIN sums
    ON
        annual.species = sums.species AND annual.biological_year = sums.biological_year
        AND sizes.size_range = sums.size_range
ORDER BY annual.species, annual.biological_year, sizes.size_range
