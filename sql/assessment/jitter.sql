-- Where each restart ended, against the base fit.
-- Grain: one row per run.
WITH differences AS (
    SELECT
        restarts.run,
        max(abs(restarts.spawning_biomass_t / nullif(base.spawning_biomass_t, 0) - 1))
            AS biomass_difference
    FROM assessment.jitter_monthly AS restarts
    INNER JOIN
        assessment.monthly AS base
        ON restarts.year = base.year AND restarts.month = base.month
    GROUP BY restarts.run
)

SELECT
    fits.run,
    fits.negative_log_likelihood,
    fits.negative_log_likelihood - base.negative_log_likelihood AS change,  -- The same less that of the base fit.
    differences.biomass_difference,  -- Largest relative difference in a month's spawning biomass.
    CASE
        WHEN NOT fits.converged THEN 'not converged'
        WHEN change < -0.01 THEN 'better'
        WHEN change > 0.01 THEN 'worse'
        ELSE 'same'
    END AS outcome  -- same (within 0.01), better, worse or not converged.
FROM assessment.jitter_fits AS fits
CROSS JOIN assessment.fit AS base
LEFT JOIN differences ON fits.run = differences.run
ORDER BY fits.run
