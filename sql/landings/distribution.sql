-- Each year's distribution of tail weight and of count, in numbers, relative and cumulative.
-- Grain: one row per species, biological_year and point.
-- Method: Caillouet et al. (2011), step 5. The points are evenly spaced in weight, not in count.
SELECT
    annual.species,
    annual.biological_year,
    points.point,
    points.weight_lb,
    points.count_per_lb,
    points.pounds,
    points.share_of_pounds,
    points.shrimp,
    points.shrimp / nullif(annual.shrimp, 0) AS share_of_shrimp,  -- Relative frequency.
    share_of_shrimp * points.weight_lb * points.weight_lb / grid.step_lb
        AS share_per_count,  -- Relative frequency per unit of count, for a count axis.
    sum(points.shrimp) OVER lighter AS cumulative_shrimp,  -- Shrimp of this weight or lighter.
    cumulative_shrimp / nullif(annual.shrimp, 0)
        AS cumulative_share_by_weight,  -- Share of the shrimp that are this weight or lighter.
    sum(points.shrimp) OVER heavier / nullif(annual.shrimp, 0)
        AS cumulative_share_by_count,  -- Share of the shrimp that are this count or lower.
    sum(points.share_of_pounds) OVER lighter
        AS cumulative_share_of_pounds  -- Share of the yield in tails of this weight or lighter.
FROM landings.curve_distributions AS points
INNER JOIN landings.tail_weights AS annual ON points.fit_id = annual.fit_id
INNER JOIN landings.grid AS grid ON annual.species = grid.species AND points.point = grid.point
WINDOW
    lighter AS (PARTITION BY points.fit_id ORDER BY points.point),
    heavier AS (PARTITION BY points.fit_id ORDER BY points.point DESC)
ORDER BY annual.species, annual.biological_year, points.point
