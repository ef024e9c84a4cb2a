-- The projected stock in each whole year. The intervals cover the error in the last numbers at
-- age and future recruitment deviations; the other parameters are taken as known.
-- Grain: one row per year.
WITH years AS (
    SELECT
        draws.draw,
        draws.year,
        avg(months.f_apical) AS f_apical,
        max(draws.f_weighted) AS f_weighted_max,
        sum(draws.recruits) AS recruits,
        avg(draws.spawning_biomass_t) AS spawning_biomass_t,
        sum(draws.catch_t) AS catch_t
    FROM assessment.projection_draws AS draws
    INNER JOIN assessment.projection_months AS months
        ON draws.year = months.year AND draws.month = months.month
    GROUP BY draws.draw, draws.year
    HAVING count(*) = 12
),

spread AS (
    SELECT
        years.year,
        quantile_cont(years.spawning_biomass_t, [0.025, 0.975]) AS biomass_limits,
        quantile_cont(years.catch_t, [0.025, 0.975]) AS catch_limits,
        avg((years.spawning_biomass_t < thresholds.msst_t)::INTEGER) AS probability_overfished
    FROM years
    CROSS JOIN assessment.reference_points AS thresholds
    WHERE years.draw > 0
    GROUP BY years.year
)

SELECT
    central.year,
    central.f_apical,  -- Mean F of a fully selected length, per month.
    central.f_weighted_max,  -- The year's highest numbers-weighted F, per month.
    central.recruits,  -- Shrimp of age 0, summed over the months, with mean recruitment.
    central.spawning_biomass_t,  -- Mean spawning biomass with mean recruitment, metric tons of tails.
    spread.biomass_limits[1] AS spawning_biomass_lower_95,  -- 2.5th percentile of the draws.
    spread.biomass_limits[2] AS spawning_biomass_upper_95,  -- 97.5th percentile of the draws.
    central.catch_t,  -- The year's catch with mean recruitment, metric tons of tails.
    spread.catch_limits[1] AS catch_lower_95,  -- 2.5th percentile of the draws.
    spread.catch_limits[2] AS catch_upper_95,  -- 97.5th percentile of the draws.
    spread.probability_overfished  -- Share of the draws below the minimum stock size threshold.
FROM years AS central
INNER JOIN spread ON central.year = spread.year
WHERE central.draw = 0
ORDER BY central.year
