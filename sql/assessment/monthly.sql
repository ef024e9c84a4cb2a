-- The assessed stock by month. The results are NULL if the fit did not converge.
-- Grain: one row per year and month.
-- Method: f_weighted is Hart (2012) eq. 1.
WITH over_ages AS (
    SELECT
        stock.year,
        stock.month,
        sum(stock.numbers * biology.spawning_weight_kg) / 1000 AS spawning_biomass_t,
        sum(stock.numbers * stock.f) / nullif(sum(stock.numbers), 0) AS f_weighted
    FROM assessment.at_age AS stock
    INNER JOIN assessment.biology_at_age AS biology ON stock.age = biology.age
    GROUP BY stock.year, stock.month
),

errors AS (
    SELECT
        year,
        month,
        sqrt(max(covariance) FILTER (quantity = 'recruits')) AS recruits_se,
        sqrt(max(covariance) FILTER (quantity = 'spawning_biomass_t')) AS spawning_biomass_t_se,
        sqrt(max(covariance) FILTER (quantity = 'f_apical')) AS f_apical_se,
        sqrt(max(covariance) FILTER (quantity = 'f_weighted')) AS f_weighted_se
    FROM assessment.covariances
    WHERE month = other_month
    GROUP BY year, month
)

SELECT
    months.year,
    months.month,
    fitted.recruits,
    over_ages.spawning_biomass_t,  -- Mature shrimp of both sexes at the start of the month, metric tons of tails.
    fitted.f_apical,
    over_ages.f_weighted,  -- Mean fishing mortality over all ages, weighted by their numbers, per month.
    errors.recruits_se,  -- Standard error of recruits.
    errors.spawning_biomass_t_se,  -- Standard error of spawning_biomass_t.
    errors.f_apical_se,  -- Standard error of f_apical.
    errors.f_weighted_se,  -- Standard error of f_weighted.
    months.catch_t,
    fitted.expected_catch_t
FROM assessment.months AS months
LEFT JOIN assessment.monthly_estimates AS fitted
    ON months.year = fitted.year AND months.month = fitted.month
LEFT JOIN over_ages ON months.year = over_ages.year AND months.month = over_ages.month
LEFT JOIN errors ON months.year = errors.year AND months.month = errors.month
ORDER BY months.step
