-- Annual results of each converged retrospective run, beside those of the full fit.
-- Grain: one row per run, year and quantity.
WITH run_years AS (
    SELECT
        run,
        year,
        sum(recruits) AS recruits,
        avg(spawning_biomass_t) AS spawning_biomass_t,
        avg(f_apical) AS f_apical,
        max(f_weighted) AS f_weighted_max
    FROM assessment.retrospective_monthly
    GROUP BY run, year
    HAVING count(*) = 12
)

SELECT
    runs.run,  -- Whole years left off.
    runs.last_year,
    run_years.year,
    pairs.quantity,  -- Column of assessment.annual.
    pairs.value,  -- Estimate of this run.
    pairs.base_value,  -- Estimate of the full fit.
    pairs.value / nullif(pairs.base_value, 0) - 1 AS relative_difference  -- Their ratio, less 1.
FROM run_years
INNER JOIN assessment.retrospective_runs AS runs ON run_years.run = runs.run
INNER JOIN assessment.annual_estimates AS base ON run_years.year = base.year
CROSS JOIN
    LATERAL (
        VALUES
        ('recruits', run_years.recruits, base.recruits),
        ('spawning_biomass_t', run_years.spawning_biomass_t, base.spawning_biomass_t),
        ('f_apical', run_years.f_apical, base.f_apical),
        ('f_weighted_max', run_years.f_weighted_max, base.f_weighted_max)
    ) AS pairs (quantity, value, base_value)
ORDER BY pairs.quantity, runs.run, run_years.year
