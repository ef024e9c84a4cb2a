-- The values of ln_r0 to try.
-- Grain: one row per run.
-- Needs setting: diagnostics.profile
WITH points AS (
    SELECT
        base.value + unnest(coalesce(
            chosen.profile_offsets,
            -- A fixed ln_r0 has no standard error, so steps of 0.05 stand in.
            list_transform(generate_series(-4, 4), lambda n: n * least(coalesce(base.se, 0.05), 0.5))
        )) AS ln_r0
    FROM assessment.parameters AS base
    CROSS JOIN settings.diagnostics AS chosen
    WHERE base.parameter = 'ln_r0'
)

SELECT
    row_number() OVER (ORDER BY ln_r0)::INTEGER AS run,  -- Number of the run.
    ln_r0  -- Log of unfished recruits, in thousands a month.
FROM points
