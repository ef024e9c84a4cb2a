-- The assessed stock in each calendar year that the model covers whole.
-- Grain: one row per year.
-- Method: the variance of a sum of months is the sum of their covariances.
WITH years AS (
    SELECT
        year,
        sum(recruits) AS recruits,
        avg(spawning_biomass_t) AS spawning_biomass_t,
        avg(f_apical) AS f_apical,
        avg(f_weighted) AS f_weighted,
        max(f_weighted) AS f_weighted_max,
        arg_max(f_weighted_se, f_weighted) AS f_weighted_max_se,
        sum(catch_t) AS catch_t
    FROM assessment.monthly
    GROUP BY year
    HAVING count(recruits) = 12
),

errors_of_sums AS (
    SELECT
        year,
        sqrt(sum(covariance) FILTER (quantity = 'recruits')) AS recruits,
        sqrt(sum(covariance) FILTER (quantity = 'spawning_biomass_t')) AS spawning_biomass_t,
        sqrt(sum(covariance) FILTER (quantity = 'f_apical')) AS f_apical,
        sqrt(sum(covariance) FILTER (quantity = 'f_weighted')) AS f_weighted
    FROM assessment.covariances
    GROUP BY year
)

SELECT
    years.year,
    years.recruits,  -- Shrimp of age 0, summed over the months.
    errors.recruits AS recruits_se,
    years.spawning_biomass_t,  -- Mean of the monthly spawning biomass, metric tons of tails.
    errors.spawning_biomass_t / 12 AS spawning_biomass_t_se,
    years.f_apical,  -- Mean of the monthly F of a fully selected length, per month.
    errors.f_apical / 12 AS f_apical_se,
    years.f_weighted,  -- Mean of the monthly numbers-weighted F, per month.
    errors.f_weighted / 12 AS f_weighted_se,
    years.f_weighted_max,  -- The year's highest numbers-weighted F, per month: the overfishing index of Hart (2012).
    years.f_weighted_max_se,  -- Standard error of that month's f_weighted.
    years.catch_t  -- The year's catch, metric tons of tails.
FROM years
LEFT JOIN errors_of_sums AS errors ON years.year = errors.year
