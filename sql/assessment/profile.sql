-- The likelihood profile on ln_r0, in total and by part.
-- Grain: one row per converged run and component.
WITH parts AS (
    SELECT
        profile_components.run,
        coalesce(component, 'total') AS component,
        sum(value) AS value
    FROM assessment.profile_components
    GROUP BY
        GROUPING SETS (
            (profile_components.run, profile_components.component), (profile_components.run)
        )
)

SELECT
    runs.run,
    runs.ln_r0,
    parts.component,  -- total, or as in assessment.likelihood.
    parts.value,  -- Negative log likelihood.
    parts.value - min(parts.value) OVER (PARTITION BY parts.component) AS change  -- Rise above this component's least value; 1.92 in the total bounds a 95% interval.
FROM parts
INNER JOIN assessment.profile_runs AS runs ON parts.run = runs.run
ORDER BY parts.component, runs.run
