-- The model's time steps, from the first month of catch to the last.
-- Grain: one row per year and month.
-- Needs: assessment.biology
WITH catches AS (
    SELECT
        catches.year * 12 + catches.month - 1 AS month_number,
        sum(catches.catch_t) AS catch_t
    FROM ready.assessment_catch AS catches
    CROSS JOIN settings.assessment AS chosen
    WHERE catches.year BETWEEN coalesce(chosen.first_year, 0) AND coalesce(chosen.last_year, 9999)
    GROUP BY catches.year, catches.month
),

calendar AS (
    SELECT
        min(month_number) AS first_number,
        unnest(generate_series(min(month_number), max(month_number))) AS month_number
    FROM catches
)

SELECT
    (calendar.month_number - calendar.first_number)::INTEGER AS step,  -- Months since the first.
    (calendar.month_number // 12)::INTEGER AS year,  -- Calendar year.
    (calendar.month_number % 12 + 1)::INTEGER AS month,  -- Month, 1 to 12.
    catches.catch_t  -- Catch, metric tons of tails; NULL if the month has no row.
FROM calendar
LEFT JOIN catches ON calendar.month_number = catches.month_number
ORDER BY step
