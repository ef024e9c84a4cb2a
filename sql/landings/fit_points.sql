-- The points to which each curve is fitted.
-- Grain: one row per fit_id and lower_limit.
-- Method: Caillouet et al. (2011), step 3: cumulated from the highest count to the lowest.
SELECT
    fit_id,
    lower_limit,
    1 / lower_limit AS weight_lb,  -- The heaviest tail that the category can hold.
    trips,
    pounds,
    pounds_squared,
    sum(pounds) OVER (PARTITION BY fit_id ORDER BY lower_limit DESC)
        AS cumulative_lb,  -- Kept pounds with this lower limit or a higher one.
    cumulative_lb / nullif(sum(pounds) OVER (PARTITION BY fit_id), 0)
        AS cumulative_share  -- Their share of all kept pounds.
FROM landings.fit_sums
WHERE lower_limit IS NOT NULL
