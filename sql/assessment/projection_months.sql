-- The months to project, and the fishing mortality of each.
-- Grain: one row per year and month.
-- Needs setting: diagnostics.projection
WITH ahead AS (
    SELECT
        -- The rest of a part year comes first, then whole years.
        unnest(range(
            max(fitted.year * 12 + fitted.month),
            (max(fitted.year) + 1 + any_value(chosen.projection_years)) * 12
        )) AS month_number
    FROM assessment.monthly_estimates AS fitted
    CROSS JOIN settings.diagnostics AS chosen
),

recent AS (
    SELECT
        month,
        relative_f,
        avg(f_apical) OVER () AS mean_f
    FROM assessment.recent_f
)

SELECT
    (ahead.month_number // 12)::INTEGER AS year,  -- Calendar year.
    recent.month,
    coalesce(chosen.projection_f, recent.mean_f)
    * if(chosen.projection_seasonal, recent.relative_f, 1) AS f_apical,  -- F of a fully selected length, per month.
    chosen.seed  -- Seed of the random draws.
FROM ahead
INNER JOIN recent ON ahead.month_number % 12 + 1 = recent.month
CROSS JOIN settings.diagnostics AS chosen
