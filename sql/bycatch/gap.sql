-- Why predicted shrimp landings fall short of those reported. The parts add up to the shortfall.
-- Grain: one row per year with both.
-- Method: see docs/methods/bycatch-uncertainty.md. A part that cannot be measured is NULL, and
-- stays in the remainder.
WITH years AS (
    SELECT
        year,
        sum(reported_lb) AS reported_lb,
        sum(predicted_lb) AS predicted_lb,
        round(sum(predicted_all_effort_lb) - sum(predicted_lb), 4) + 0 AS targeting_lb,
        sum(imputed_lb) AS imputed_lb,
        sum(unsampled_lb) AS unsampled_lb
    FROM bycatch.cross_check
    GROUP BY year
    HAVING sum(reported_lb) IS NOT NULL AND sum(predicted_lb) IS NOT NULL
),

pounds AS (
    SELECT DISTINCT
        species,
        tail_lb_per_unit
    FROM bycatch.shrimp_effort
),

-- What the few real tows of the imputed cells caught, over what the reference gear alone implies.
imputed_cells AS (
    SELECT
        sum(own.catch * pounds.tail_lb_per_unit * rates.imputed_weight) AS observed,
        sum(
            own.effort * (rates.catch - own.catch) / rates.effort * pounds.tail_lb_per_unit
        ) AS implied
    FROM bycatch.rates AS rates
    INNER JOIN bycatch.samples AS own
        ON
            rates.species = own.species
            AND rates.period = own.period
            AND rates.stratum_key = own.stratum_key
    INNER JOIN pounds ON rates.species = pounds.species
    WHERE rates.is_imputed
),

-- The prediction again, at the level of each year's own tows.
own_years AS (
    SELECT
        efforts.year,
        sum(rates.cpue * efforts.tail_lb_per_unit * efforts.applied_effort * (pooled.level - 1))
            AS pooling_lb
    FROM bycatch.shrimp_effort AS efforts
    INNER JOIN bycatch.rates AS rates
        ON
            efforts.species = rates.species
            AND efforts.period = rates.period
            AND efforts.stratum_key = rates.stratum_key
    INNER JOIN bycatch.pooling_variance AS pooled
        ON efforts.species = pooled.species AND efforts.year = pooled.year
    GROUP BY efforts.year
),

parts AS (
    SELECT
        years.*,
        if(options.pool_years, own_years.pooling_lb, 0) AS pooling_lb,
        if(
            years.imputed_lb = 0,
            0,
            years.imputed_lb * (imputed_cells.observed / nullif(imputed_cells.implied, 0) - 1)
        ) AS imputation_lb,
        years.predicted_lb + years.targeting_lb + years.unsampled_lb
        + coalesce(pooling_lb, 0) + coalesce(imputation_lb, 0) AS corrected_lb,
        corrected_lb * (1 / nullif(boxes.tracked_share, 0) - 1) AS boxes_off_lb
    FROM years
    LEFT JOIN own_years ON years.year = own_years.year
    CROSS JOIN imputed_cells
    CROSS JOIN bycatch.tracked_share AS boxes
    CROSS JOIN bycatch.options AS options
)

SELECT
    year,
    reported_lb,
    predicted_lb,
    reported_lb - predicted_lb AS shortfall_lb,  -- Reported less predicted pounds of tails.
    boxes_off_lb,  -- Explained by hours that the boxes missed on observed trips.
    pooling_lb,  -- Explained by this year's tows differing from the pooled rates.
    imputation_lb,  -- Explained by the real tows of imputed cells differing from the imputed rates.
    unsampled_lb,  -- Explained by effort with no catch rate.
    targeting_lb,  -- Explained by shrimp caught during effort aimed at another species.
    reported_lb - corrected_lb - coalesce(boxes_off_lb, 0) AS remainder_lb  -- Not explained.
FROM parts
ORDER BY year
