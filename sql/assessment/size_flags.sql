-- Each row of the size compositions, with the rule that keeps it out of the fit.
-- Grain: one row per year, month, fleet, size_min and size_max.
SELECT
    sizes.fleet,
    sizes.year,
    sizes.month,
    months.step,
    sizes.unit,
    sizes.size_min,
    sizes.size_max,
    sizes.proportion,
    sizes.sample_size,
    coalesce(sizes.unit = 'mm' AND sizes.size_max <= chosen.length_min_mm, FALSE) AS is_too_small,  -- Whether the whole bin is shorter than any shrimp of the model.
    sum(if(is_too_small, 0, sizes.proportion)) OVER one_sample AS sample_total,  -- Sum of the sample's other proportions.
    CASE
        WHEN sizes.month IS NULL THEN 'month_unknown'
        WHEN months.step IS NULL THEN 'outside_model_months'
        WHEN is_too_small THEN 'below_length_min_mm'
        WHEN NOT coalesce(sample_total > 0 AND sizes.sample_size > 0, FALSE) THEN 'empty_sample'
    END AS rule  -- Why the row is left out; NULL if it is fitted.
FROM ready.assessment_sizes AS sizes
CROSS JOIN settings.assessment AS chosen
LEFT JOIN assessment.months AS months ON sizes.year = months.year AND sizes.month = months.month
WINDOW one_sample AS (PARTITION BY sizes.fleet, sizes.year, sizes.month)
