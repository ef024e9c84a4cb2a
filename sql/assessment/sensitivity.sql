-- Annual results of each converged sensitivity run, against the base fit.
-- Grain: one row per run and year.
SELECT
    runs.run,
    runs.parameter,
    runs.value,
    monthly.year,
    sum(monthly.recruits) AS recruits,  -- Shrimp of age 0, summed over the months.
    avg(monthly.spawning_biomass_t) AS spawning_biomass_t,  -- Mean spawning biomass, metric tons of tails.
    avg(monthly.f_apical) AS f_apical,  -- Mean F of a fully selected length, per month.
    max(monthly.f_weighted) AS f_weighted_max,  -- The year's highest numbers-weighted F, per month.
    avg(monthly.spawning_biomass_t) / nullif(any_value(base.spawning_biomass_t), 0) - 1 AS biomass_change,  -- Relative change from the base fit's spawning biomass.
    max(monthly.f_weighted) / nullif(any_value(base.f_weighted_max), 0) - 1 AS f_change  -- Relative change from the base fit's f_weighted_max.
FROM assessment.sensitivity_monthly AS monthly
INNER JOIN assessment.sensitivity_runs AS runs ON monthly.run = runs.run
INNER JOIN assessment.annual_estimates AS base ON monthly.year = base.year
GROUP BY runs.run, runs.parameter, runs.value, monthly.year
ORDER BY runs.run, monthly.year
