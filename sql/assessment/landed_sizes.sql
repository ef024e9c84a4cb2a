-- The share of each month's graded pounds in each count category.
-- Grain: one row per year, month, size_min and size_max.
-- Method: a range that spans an edge is split evenly on the log of the count.
WITH shares AS (
    SELECT
        landed.year,
        landed.month,
        landed.pounds,
        landed.trips,
        categories.size_min,
        categories.size_max,
        -- greatest and least pass over the NULL of an open end.
        greatest(landed.lower_limit, categories.size_min) AS low,
        least(landed.upper_limit, categories.size_max) AS high,
        CASE
            WHEN landed.lower_limit < landed.upper_limit
                THEN greatest(ln(high / low), 0) / ln(landed.upper_limit / landed.lower_limit)
            ELSE (low = high AND low IS DISTINCT FROM categories.size_min)::INTEGER
        END AS share
    FROM assessment.landed AS landed
    CROSS JOIN assessment.count_categories AS categories
    WHERE landed.in_zones AND landed.lower_limit IS NOT NULL AND landed.pounds > 0
)

SELECT
    year,
    month,
    size_min,
    size_max,
    sum(pounds * share) / sum(pounds) AS proportion,  -- Share of the month's graded pounds.
    sum(trips) AS n_landings  -- Graded landings in the whole month.
FROM shares
GROUP BY year, month, size_min, size_max
