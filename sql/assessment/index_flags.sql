-- Each index value, with the rule that keeps it out of the fit.
-- Grain: one row per year, month and fleet.
SELECT
    indices.fleet,
    indices.year,
    indices.month,
    months.step,
    indices.index,
    indices.log_se,
    CASE
        WHEN indices.month IS NULL THEN 'month_unknown'
        WHEN months.step IS NULL THEN 'outside_model_months'
        WHEN NOT coalesce(indices.index > 0, FALSE) THEN 'index_not_positive'
        WHEN NOT coalesce(indices.log_se > 0, FALSE) THEN 'no_standard_error'
    END AS rule  -- Why the row is left out; NULL if it is fitted.
FROM ready.assessment_indices AS indices
LEFT JOIN assessment.months AS months ON indices.year = months.year AND indices.month = months.month
