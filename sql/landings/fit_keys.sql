-- The curves to be fitted, and the pounds behind each.
-- Grain: one row per fit_id.
SELECT
    fit_id,
    kind,
    species,
    biological_year,
    month,
    area,
    stat_zone,
    outlier_sd,
    outlier_width,
    sum(pounds) AS yield_lb,  -- Pounds of tails in the species' zones, excluded records included.
    coalesce(sum(pounds) FILTER (lower_limit IS NOT NULL), 0) AS kept_lb,  -- Pounds in the fit.
    coalesce(sum(trips) FILTER (lower_limit IS NOT NULL), 0) AS trips,  -- Trips in the fit.
    count(lower_limit)::INTEGER AS n_lower_limits  -- Distinct lower count limits: the paper's m.
FROM landings.fit_sums
GROUP BY ALL
