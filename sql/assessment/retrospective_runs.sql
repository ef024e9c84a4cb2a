-- The retrospective runs to make.
-- Grain: one row per run.
-- Needs setting: diagnostics.retrospective
WITH model AS (
    SELECT max(year) FILTER (month = 12) AS last_whole_year
    FROM assessment.monthly_estimates
)

SELECT
    (model.last_whole_year - months.year)::INTEGER AS run,  -- Whole years left off.
    months.year AS last_year,  -- Last year of the run.
    months.step + 1 AS n_months  -- Months that it covers.
FROM assessment.months AS months
CROSS JOIN model
CROSS JOIN settings.diagnostics AS chosen
WHERE months.month = 12 AND run BETWEEN 1 AND chosen.retrospective_years
