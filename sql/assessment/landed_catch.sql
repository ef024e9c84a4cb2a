-- The assessed species' catch in each month, graded or not, from its first record to its last.
-- A month in which only other species or zones were landed has a catch of 0; one with no landings
-- of any kind is unknown.
-- Grain: one row per year and month.
WITH reported_months AS (
    SELECT DISTINCT
        year,
        month
    FROM ready.landings
),

catches AS (
    SELECT
        year,
        month,
        sum(pounds) / lb_per_kg() / 1000 AS catch_t
    FROM assessment.landed
    WHERE in_zones
    GROUP BY year, month
)

SELECT
    reported_months.year,
    reported_months.month,
    if(catches.year IS NULL, 0, catches.catch_t) AS catch_t  -- Catch, metric tons of tails.
FROM reported_months
LEFT JOIN catches ON reported_months.year = catches.year AND reported_months.month = catches.month
WHERE
    reported_months.year * 12 + reported_months.month
    BETWEEN (SELECT min(own.year * 12 + own.month) FROM catches AS own)
    AND (SELECT max(own.year * 12 + own.month) FROM catches AS own)
