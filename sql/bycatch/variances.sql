-- The parts of the full variance of each total. They add up to bycatch_se_full squared.
-- Grain: one row per species and year with an estimate.
-- Method: see docs/methods/bycatch-uncertainty.md. A part that comes out negative counts as 0.
WITH between_trips AS (
    SELECT
        here.species,
        here.year,
        sum(
            here.catch_weight * there.catch_weight * products.trip_yy
            - 2 * here.catch_weight * there.effort_weight * products.trip_yx
            + here.effort_weight * there.effort_weight * products.trip_xx
        ) AS all_cells,
        sum(
            here.own_catch_weight * there.own_catch_weight * products.trip_yy
            - 2 * here.own_catch_weight * there.own_effort_weight * products.trip_yx
            + here.own_effort_weight * there.own_effort_weight * products.trip_xx
        ) AS own_cells
    FROM bycatch.trip_products AS products
    INNER JOIN bycatch.weights AS here USING (species, period, stratum_key)
    INNER JOIN bycatch.weights AS there
        ON
            here.species = there.species
            AND here.year = there.year
            AND products.other_key = there.stratum_key
    GROUP BY here.species, here.year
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
    INNER JOIN between_trips USING (species, year)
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
LEFT JOIN bycatch.effort_variance AS tracked USING (species, year)
LEFT JOIN bycatch.power_variance AS power USING (species, year)
LEFT JOIN bycatch.pooling_variance AS pooled USING (species, year)
