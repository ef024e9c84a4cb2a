-- Sums over the strata of each year: the total, what it leaves out, and the variances that add
-- up stratum by stratum.
-- Grain: one row per species and year with fleet effort.
WITH idle_years AS (
    SELECT year FROM bycatch.cells
    GROUP BY year
    HAVING sum(fleet_effort) = 0
),

strata AS (
    SELECT
        rates.*,
        cells.year,
        cells.fleet_effort,
        cells.fleet_effort_se,
        cells.effort_without_se,
        cells.state_effort,
        cells.n_fleet_vessels,
        stand_ins.stand_in_cpue,
        stand_ins.stand_in_relative_variance,
        rates.cpue IS NULL AND cells.fleet_effort > 0 AS is_unsampled,
        rates.n_tows + rates.n_borrowed_tows = 1 AS is_single_tow,
        greatest(rates.effective_trips - 1, 1) AS df,
        pow(cells.fleet_effort, 2) * rates.trip_scatter * rates.effective_trips
        / greatest(rates.effective_trips - 1, 1) AS trip_variance,
        -- Under two effective trips there is under one degree of freedom. The rest of that one
        -- is made up from the scatter of trips in the other strata.
        if(
            rates.effective_trips < 2 AND greatest(rates.cpue, stand_ins.stand_in_cpue) > 0,
            (2 - rates.effective_trips) * stand_ins.trip_relative_variance / rates.effective_trips
            * pow(cells.fleet_effort * greatest(rates.cpue, stand_ins.stand_in_cpue), 2),
            0
        ) AS thin_variance
    FROM bycatch.cells AS cells
    INNER JOIN bycatch.rates AS rates
        ON cells.period = rates.period AND cells.stratum_key = rates.stratum_key
    INNER JOIN bycatch.stand_ins AS stand_ins
        ON
            rates.species = stand_ins.species
            AND cells.period = stand_ins.period
            AND cells.stratum_key = stand_ins.stratum_key
    WHERE cells.fleet_effort > 0 OR cells.year IN (SELECT idle_years.year FROM idle_years)
)

SELECT
    species,
    year,
    period,
    if(sum(fleet_effort) = 0, 0, sum(cpue * fleet_effort)) AS bycatch,  -- Catch of all fleets in the strata that have a rate; NULL if none has.
    sum(cpue * state_effort) AS state_bycatch,  -- The state fleet's part.
    sum(if(is_imputed, cpue * fleet_effort, 0)) AS imputed_bycatch,  -- The part in imputed cells.
    sum(if(is_unsampled, stand_in_cpue * fleet_effort, 0)) AS unsampled_bycatch,  -- A guess at the catch of the unsampled effort, from bycatch.stand_ins. Not in bycatch.
    sum(fleet_effort) AS fleet_effort,  -- Effort of all fleets, sampled or not.
    sum(if(is_unsampled, fleet_effort, 0)) AS unsampled_effort,  -- Fleet effort in strata with no rate. It adds nothing to bycatch.
    count(*) FILTER (is_unsampled) AS n_unsampled_strata,  -- Strata with fleet effort and no rate.
    count(*) FILTER (is_single_tow) AS n_single_tow_strata,  -- Strata with one tow, which add no variance to bycatch_se.
    sum(if(is_single_tow, fleet_effort, 0)) AS single_tow_effort,  -- Their fleet effort.
    count(*) FILTER (n_trips = 1) AS n_single_trip_strata,  -- Strata with one trip, which add no variance to bycatch_se_clustered.
    sum(effort_without_se) AS effort_without_se,  -- Fleet effort with no standard error, taken as exact.
    cast(sum(n_tows) AS BIGINT) AS n_tows,  -- Tows sampled in the strata with fleet effort, in all years if pooled.
    sum(effort * (1 - imputed_weight)) AS sampled_effort,  -- Their effort.
    nullif(len(list_distinct(flatten(list(vessel_ids)))), 0) AS n_vessels,  -- Distinct observed vessels; NULL if none is known.
    max(n_fleet_vessels) AS n_fleet_vessels,
    sum(pow(fleet_effort * cpue_se, 2)) AS paper_variance,  -- Smith et al. (2023) eq. 2.5, summed over strata.
    sum(pow(fleet_effort * cpue_se_clustered, 2)) AS clustered_variance,  -- The same with trips as the units, each stratum alone.
    sum(trip_variance) AS stratum_trip_variance,  -- Variance between trips, each stratum alone, by effective trips.
    sum(if(n_borrowed_tows > 0, trip_variance, 0)) AS borrower_variance,  -- Variance between trips of the cells that borrow, as if each had the tows to itself.
    if(count(thin_variance) = count(*), sum(thin_variance), NULL) AS thin_variance,  -- Variance lent to strata with under two effective trips; NULL if no stratum can lend it.
    sum(if(is_unsampled AND stand_in_cpue > 0, pow(fleet_effort * stand_in_cpue, 2) * stand_in_relative_variance, 0)) AS unsampled_variance,  -- Variance of unsampled_bycatch.
    sum(pow(cpue * fleet_effort_se, 2)) AS effort_variance,  -- Variance from fleet effort, its cells taken as independent; NULL if not known.
    pow(sum(trip_variance), 2) / nullif(sum(pow(trip_variance, 2) / df), 0) AS trip_df  -- Satterthwaite's degrees of freedom of the variance between trips.
FROM strata
GROUP BY species, year, period
