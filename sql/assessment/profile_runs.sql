-- The values of ln_r0 to try.
-- Grain: one row per run.
-- Needs setting: diagnostics.profile
WITH base AS (
    SELECT
        value,
        -- A fixed ln_r0 has no standard error, so steps of 0.05 stand in.
        least(coalesce(se, 0.05), 0.5) AS step,
        list_transform(generate_series(-4, 4), LAMBDA n: n * step) AS usual_offsets
    FROM assessment.parameters
    WHERE parameter = 'ln_r0'
),

points AS (
    SELECT base.value + unnest(coalesce(chosen.profile_offsets, base.usual_offsets)) AS ln_r0
    FROM base
    CROSS JOIN settings.diagnostics AS chosen
)

SELECT
    row_number() OVER (ORDER BY ln_r0)::INTEGER AS run,  -- Number of the run.
    ln_r0  -- Log of unfished recruits, in thousands a month.
FROM points
