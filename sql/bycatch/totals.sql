-- Bycatch of all fleets by year, with its standard errors and what it leaves out.
-- Grain: one row per species and year with fleet effort.
-- Method: Smith et al. (2023) eq. 2.5. The interval is log-normal with Student's t. Its lower
-- limit counts nothing for unsampled effort, and its upper limit counts unsampled_bycatch.
WITH trips AS (
    SELECT
        period,
        count(DISTINCT trip_key) AS n_trips,
        bool_or(clustered_by <> 'tow') AS has_clusters
    FROM bycatch.tows
    GROUP BY period
),

positive_trips AS (
    SELECT
        species,
        sum(catch) / nullif(sum(n_positive_trips), 0) AS mean_catch
    FROM bycatch.samples
    GROUP BY species
),

variances AS (
    SELECT
        species,
        year,
        tows + clustering + reuse AS from_trips,
        tows + clustering + reuse + thin_strata + fishing_power
        + coalesce(effort, 0) + coalesce(pooling, 0) AS sampled,
        coalesce(unsampled, 0) AS unsampled
    FROM bycatch.variances
),

-- Only the scatter of trips is short of degrees of freedom.
spreads AS (
    SELECT
        sums.*,
        trips.has_clusters,
        variances.sampled + variances.unsampled AS full_variance,
        sums.bycatch + sums.unsampled_bycatch AS with_unsampled,
        sqrt(ln(1 + variances.sampled / nullif(pow(sums.bycatch, 2), 0))) AS lower_spread,
        sqrt(ln(1 + full_variance / nullif(pow(with_unsampled, 2), 0))) AS upper_spread,
        greatest(least(sums.trip_df, trips.n_trips - 1), 1)
        * coalesce(pow(variances.sampled / nullif(variances.from_trips, 0), 2), 1e6) AS df
    FROM bycatch.year_sums AS sums
    LEFT JOIN trips ON sums.period = trips.period
    LEFT JOIN variances ON sums.species = variances.species AND sums.year = variances.year
)

SELECT
    spreads.species,
    spreads.year,
    listed.unit,
    spreads.bycatch,
    sqrt(spreads.paper_variance) AS bycatch_se,  -- The paper's standard error: tows independent, effort exact. NULL if no stratum has two tows.
    if(spreads.has_clusters, sqrt(spreads.clustered_variance), NULL) AS bycatch_se_clustered,  -- The same with trips (else vessels) as the units in each stratum. NULL without ids, or if no stratum has two trips.
    sqrt(spreads.full_variance) AS bycatch_se_full,  -- Standard error with every part of bycatch.variances.
    if(spreads.bycatch = 0, 0, spreads.bycatch * exp(-t_975(spreads.df) * spreads.lower_spread)) AS lower_95,  -- Lower limit of the 95% interval for the whole fleet's catch.
    if(
        spreads.bycatch = 0,
        3 * positive_trips.mean_catch * spreads.fleet_effort / nullif(spreads.sampled_effort, 0),
        spreads.with_unsampled * exp(t_975(spreads.df) * spreads.upper_spread)
    ) AS upper_95,  -- Upper limit. Where none was seen: as if three trips had caught the usual amount.
    spreads.bycatch * calibration.factor AS bycatch_calibrated,  -- bycatch times reported over predicted shrimp landings; NULL without them.
    calibration.factor * sqrt(nullif(greatest(spreads.full_variance + calibration.added_variance, 0), 0)) AS bycatch_calibrated_se,  -- Its standard error; NULL if the variance is not above 0.
    spreads.unsampled_effort,
    spreads.n_unsampled_strata,
    if(spreads.bycatch IS NULL, NULL, spreads.unsampled_bycatch) AS unsampled_bycatch,
    spreads.n_single_tow_strata,
    spreads.single_tow_effort,
    spreads.n_single_trip_strata,
    spreads.imputed_bycatch / nullif(spreads.bycatch, 0) AS imputed_share,  -- Share of bycatch that is in imputed cells.
    spreads.state_bycatch,
    spreads.fleet_effort,
    spreads.effort_without_se,
    options.effort_unit,
    spreads.n_tows,
    spreads.n_vessels,
    spreads.n_fleet_vessels
FROM spreads
INNER JOIN bycatch.species AS listed ON spreads.species = listed.species
INNER JOIN positive_trips ON spreads.species = positive_trips.species
LEFT JOIN bycatch.calibration AS calibration
    ON spreads.species = calibration.species AND spreads.year = calibration.year
CROSS JOIN bycatch.options AS options
ORDER BY spreads.species, spreads.year
