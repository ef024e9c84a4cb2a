-- The other values of natural mortality and steepness to try, one at a time.
-- Grain: one row per run.
-- Needs setting: diagnostics.sensitivity
WITH changes AS (
    SELECT
        base.parameter,
        if(base.parameter = 'steepness', 1, base.value) * unnest(
            if(base.parameter = 'steepness', chosen.steepness_values, chosen.mortality_factors)
        ) AS value
    FROM assessment.parameters AS base
    CROSS JOIN settings.diagnostics AS chosen
    WHERE base.parameter IN ('natural_mortality', 'steepness')
)

SELECT
    row_number() OVER (ORDER BY parameter, value)::INTEGER AS run,  -- Number of the run.
    parameter,  -- The parameter that is changed.
    value  -- Value at which it is fixed.
FROM changes
