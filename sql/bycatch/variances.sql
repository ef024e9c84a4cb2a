-- The parts of the full variance of each total. They add up to bycatch_se_full squared.
-- Grain: one row per species and year with an estimate.
-- Method: see docs/methods/bycatch-uncertainty.md. A part that comes out negative counts as 0.
WITH half_weighted AS (
    SELECT
        weights.species,
        weights.year,
        products.other_key AS stratum_key,
        sum(weights.catch_weight * products.trip_yy) AS on_catch,
        sum(weights.effort_weight * products.trip_xx - 2 * weights.catch_weight * products.trip_yx)
            AS on_effort,
        sum(weights.own_catch_weight * products.trip_yy) AS on_own_catch,
        sum(
            weights.own_effort_weight * products.trip_xx
            - 2 * weights.own_catch_weight * products.trip_yx
        ) AS on_own_effort
    FROM bycatch.trip_products AS products
    INNER JOIN bycatch.weights AS weights
        ON
            products.species = weights.species
            AND products.period = weights.period
            AND products.stratum_key = weights.stratum_key
    GROUP BY weights.species, weights.year, products.other_key
),

-- The sum over trips of (a y - b x)^2 is that over pairs of strata of a a' yy - 2 a b' yx + b b' xx.
-- The first stratum's weights, a and b, went in above, and the second's go in here.
between_trips AS (
    SELECT
        halves.species,
        halves.year,
        sum(halves.on_catch * weights.catch_weight + halves.on_effort * weights.effort_weight)
            AS all_cells,
        sum(
            halves.on_own_catch * weights.own_catch_weight
            + halves.on_own_effort * weights.own_effort_weight
        ) AS own_cells
    FROM half_weighted AS halves
    INNER JOIN bycatch.weights AS weights
        ON
            halves.species = weights.species
            AND halves.year = weights.year
            AND halves.stratum_key = weights.stratum_key
    GROUP BY halves.species, halves.year
),

-- Each step takes in one more dependence, and is never less than the step before it.
steps AS (
    SELECT
        sums.*,
        coalesce(sums.paper_variance, 0) AS by_tow,
        greatest(
            sums.paper_variance,
            sums.clustered_variance,
            least(between_trips.own_cells + sums.borrower_variance, between_trips.all_cells),
            0
        ) AS by_trip,
        between_trips.all_cells
    FROM bycatch.year_sums AS sums
    INNER JOIN between_trips
        ON sums.species = between_trips.species AND sums.year = between_trips.year
)

SELECT
    steps.species,
    steps.year,
    steps.by_tow AS tows,  -- Scatter of tows taken as independent: the paper's variance.
    steps.by_trip - steps.by_tow AS clustering,  -- Added by the likeness of a trip's tows, within and across strata.
    if(steps.imputed_bycatch > 0 OR steps.borrower_variance > 0, greatest(steps.all_cells - steps.by_trip, 0), 0) AS reuse,  -- Added by using the same tows in several cells.
    steps.thin_variance AS thin_strata,  -- Added for strata with under two effective trips; NULL if it cannot be told.
    coalesce(tracked.variance, steps.effort_variance) AS effort,  -- Added by the error in fleet effort; NULL if that is not known.
    coalesce(power.variance, 0) AS fishing_power,  -- Added by the error in fishing power.
    if(steps.period = 0 AND steps.bycatch > 0, pooled.relative_variance * pow(steps.bycatch, 2), 0) AS pooling,  -- Added by giving one year the rates of all years; NULL if it cannot be told.
    steps.unsampled_variance AS unsampled  -- Variance of the guess for unsampled effort; NULL if it cannot be told.
FROM steps
LEFT JOIN bycatch.effort_variance AS tracked
    ON steps.species = tracked.species AND steps.year = tracked.year
LEFT JOIN bycatch.power_variance AS power
    ON steps.species = power.species AND steps.year = power.year
LEFT JOIN bycatch.pooling_variance AS pooled
    ON steps.species = pooled.species AND steps.year = pooled.year
