-- The three seasons of the Gulf strata.
-- Grain: one row per month.
SELECT
    unnest(generate_series(first_month, last_month))::INTEGER AS month,  -- Month, 1 to 12.
    season,  -- Season: 1 is January to April, 2 May to August, 3 September to December.
    label,  -- Its months.
    'Smith et al. (2023), table 6.1.' AS source  -- Where the seasons come from.
FROM (
    VALUES (1, 'Jan-Apr', 1, 4), (2, 'May-Aug', 5, 8), (3, 'Sep-Dec', 9, 12)
) AS seasons (season, label, first_month, last_month)
ORDER BY month
