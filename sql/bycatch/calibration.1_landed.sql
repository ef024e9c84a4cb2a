-- Reported over predicted shrimp landings, taken over the same years as the catch rates.
-- Grain: one row per species and year with an estimate and landings in its period.
-- Method: where years are pooled, one factor serves them all: a single year's ratio would carry
-- that year's shrimp abundance over to the fish. The same trips measure shrimp and fish, so the
-- variance takes in their covariance.
WITH years AS (
    SELECT
        checked.year,
        if(options.pool_years, 0, checked.year) AS period,
        sum(checked.reported_lb) AS reported_lb,
        sum(checked.predicted_lb) AS predicted_lb
    FROM bycatch.cross_check AS checked
    CROSS JOIN bycatch.options AS options
    GROUP BY checked.year, options.pool_years
    HAVING sum(checked.reported_lb) > 0 AND sum(checked.predicted_lb) > 0
),

periods AS (
    SELECT
        period,
        sum(reported_lb) / sum(predicted_lb) AS factor,
        sum(predicted_lb) AS predicted_lb
    FROM years
    GROUP BY period
),

-- As in bycatch.weights, for the period's predicted pounds relative to their total.
shrimp_weights AS (
    SELECT
        efforts.species,
        efforts.period,
        sources.source_key AS stratum_key,
        efforts.applied_effort * efforts.tail_lb_per_unit / periods.predicted_lb / rates.effort
        * sqrt(rates.effective_trips / greatest(rates.effective_trips - 1, 1)) AS weight,
        rates.cpue * sources.effort_factor AS source_cpue
    FROM bycatch.shrimp_effort AS efforts
    INNER JOIN years ON efforts.year = years.year AND efforts.period = years.period
    INNER JOIN periods ON efforts.period = periods.period
    INNER JOIN bycatch.rates AS rates
        ON
            efforts.species = rates.species
            AND efforts.period = rates.period
            AND efforts.stratum_key = rates.stratum_key
    INNER JOIN bycatch.sources AS sources
        ON
            efforts.species = sources.species
            AND efforts.period = sources.period
            AND efforts.stratum_key = sources.stratum_key
    WHERE rates.cpue IS NOT NULL
),

terms AS (
    SELECT * EXCLUDE (year) FROM bycatch.trip_terms
),

shrimp_errors AS (
    SELECT
        terms.period,
        terms.trip_key,
        sum(weights.weight * (terms.catch - weights.source_cpue * terms.effort)) AS error
    FROM terms
    INNER JOIN shrimp_weights AS weights
        ON
            terms.species = weights.species
            AND terms.period = weights.period
            AND terms.stratum_key = weights.stratum_key
    GROUP BY terms.period, terms.trip_key
),

shrimp_variance AS (
    SELECT
        period,
        sum(error * error) AS relative_variance
    FROM shrimp_errors
    GROUP BY period
),

covariances AS (
    SELECT
        weights.species,
        weights.year,
        weights.period,
        sum(
            (weights.catch_weight * terms.catch - weights.effort_weight * terms.effort)
            * coalesce(shrimp_errors.error, 0)
        ) AS covariance
    FROM terms
    INNER JOIN bycatch.weights AS weights
        ON
            terms.species = weights.species
            AND terms.period = weights.period
            AND terms.stratum_key = weights.stratum_key
    LEFT JOIN shrimp_errors
        ON terms.period = shrimp_errors.period AND terms.trip_key = shrimp_errors.trip_key
    GROUP BY weights.species, weights.year, weights.period
)

SELECT
    covariances.species,
    covariances.year,
    periods.factor,  -- Reported over predicted shrimp landings.
    periods.factor * sqrt(shrimp_variance.relative_variance) AS factor_se,  -- Its standard error, from the scatter of trips.
    sums.bycatch * (sums.bycatch * shrimp_variance.relative_variance - 2 * covariances.covariance) AS added_variance  -- What the factor adds to the variance of the total before scaling; negative where fish and shrimp go together.
FROM covariances
INNER JOIN periods ON covariances.period = periods.period
INNER JOIN shrimp_variance ON covariances.period = shrimp_variance.period
INNER JOIN bycatch.year_sums AS sums
    ON covariances.species = sums.species AND covariances.year = sums.year
