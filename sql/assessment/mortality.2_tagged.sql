-- The stock's natural mortality, from the tagging analysis.
-- Grain: one row.
-- Needs setting: assessment.mortality_from_tagging
SELECT
    max(estimate) * 365.25 / 12 AS natural_mortality,  -- Per month; NULL if tagging gave no usable estimate.
    'tagging.estimates' AS source  -- Where the value comes from.
FROM tagging.estimates
WHERE is_best_m
