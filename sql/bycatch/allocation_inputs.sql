-- What `shrimpdb allocate` knows of each stratum. With n tows in it, a stratum adds
-- variance_per_tow / n to the variance of a year's bycatch.
-- Grain: one row per species and stratum with fleet effort in the last three years.
-- Method: the scatter between trips, so it holds for as many tows a trip as now. A stratum's own
-- relative variance is averaged with its species', which counts as five degrees of freedom.
-- Stored as: view
WITH recent AS (
    SELECT * FROM bycatch.cells
    WHERE fleet_effort > 0
    QUALIFY dense_rank() OVER (ORDER BY year DESC) <= 3
),

efforts AS (
    SELECT
        stratum_key,
        sum(fleet_effort) / (SELECT count(DISTINCT every.year) FROM recent AS every) AS effort,
        max(period) AS last_period
    FROM recent
    GROUP BY stratum_key
),

-- tow_variance is that of one tow's rate, with the likeness of a trip's tows in it.
periods AS (
    SELECT
        rates.*,
        stand_ins.stand_in_cpue,
        CASE WHEN rates.cpue > 0 THEN rates.effective_trips - 1 ELSE 0 END AS df,
        rates.trip_scatter * rates.effective_trips * (rates.n_tows + rates.n_borrowed_tows)
        / nullif(pow(rates.cpue, 2), 0) AS df_times_relative_variance
    FROM bycatch.rates AS rates
    INNER JOIN bycatch.stand_ins AS stand_ins
        ON
            rates.species = stand_ins.species
            AND rates.period = stand_ins.period
            AND rates.stratum_key = stand_ins.stratum_key
),

strata AS (
    SELECT
        species,
        stratum_key,
        coalesce(sum(catch) / nullif(sum(effort), 0), avg(stand_in_cpue)) AS cpue,
        sum(df) AS df,
        coalesce(sum(df_times_relative_variance), 0) AS scatter,
        sum(sum(df_times_relative_variance)) OVER (PARTITION BY species)
        / nullif(round(sum(sum(df)) OVER (PARTITION BY species), 9), 0) AS species_variance
    FROM periods
    GROUP BY species, stratum_key
),

-- Trips that span strata make the total vary more than its strata, taken alone, add up to.
spans AS (
    SELECT
        variances.species,
        greatest(
            sum(variances.tows + variances.clustering) / nullif(sum(sums.stratum_trip_variance), 0),
            1
        ) AS inflation
    FROM bycatch.variances AS variances
    INNER JOIN bycatch.year_sums AS sums
        ON variances.species = sums.species AND variances.year = sums.year
    GROUP BY variances.species
)

SELECT
    strata.species,
    strata.stratum_key,
    efforts.effort AS fleet_effort,  -- Mean annual fleet effort of the last three years.
    efforts.effort / (SELECT nullif(avg(tows.effort), 0) FROM bycatch.tows AS tows) AS fleet_tows,  -- The same in tows of the mean observed length.
    latest.n_tows,  -- Tows behind the stratum's latest rate, not counting borrowed ones.
    latest.n_tows < options.min_tows AS is_sparse,  -- True if those are fewer than bycatch.min_tows.
    efforts.effort * strata.cpue AS bycatch,  -- Bycatch to expect in a year.
    pow(efforts.effort * strata.cpue, 2) * coalesce(spans.inflation, 1)
    * (strata.scatter + 5 * strata.species_variance) / (strata.df + 5) AS variance_per_tow  -- Its variance if one tow were sampled.
FROM strata
INNER JOIN efforts ON strata.stratum_key = efforts.stratum_key
INNER JOIN bycatch.rates AS latest
    ON
        strata.species = latest.species
        AND strata.stratum_key = latest.stratum_key
        AND efforts.last_period = latest.period
LEFT JOIN spans ON strata.species = spans.species
CROSS JOIN bycatch.options AS options
