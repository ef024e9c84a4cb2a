-- What other strata suggest for a stratum with no tows or hardly any. It widens the interval and
-- guides the allocation of observers, and never enters the estimate of bycatch.
-- Grain: one row per species, period and stratum.
-- Method: the stratum's rate in the other years, scaled to this year's level; failing that, the
-- year's mean rate. Its error is measured on the strata that were sampled.
WITH elsewhen AS (
    SELECT
        species,
        period,
        stratum_key,
        catch,
        effort,
        cpue,
        effective_trips,
        trip_scatter,
        if(
            count(cpue) OVER stratum > if(cpue IS NULL, 0, 1),
            greatest(sum(catch) OVER stratum - catch, 0)
            / nullif(sum(effort) OVER stratum - effort, 0),
            NULL
        ) AS other_years_cpue
    FROM bycatch.rates
    WINDOW stratum AS (PARTITION BY species, stratum_key)
),

levels AS (
    SELECT
        species,
        period,
        sum(catch) / nullif(sum(effort), 0) AS mean_cpue,
        sum(catch) FILTER (other_years_cpue IS NOT NULL)
        / nullif(sum(effort * other_years_cpue), 0) AS year_level
    FROM elsewhen
    GROUP BY species, period
),

guesses AS (
    SELECT
        elsewhen.*,
        levels.mean_cpue,
        elsewhen.other_years_cpue * levels.year_level AS scaled_cpue
    FROM elsewhen
    INNER JOIN levels ON elsewhen.species = levels.species AND elsewhen.period = levels.period
),

-- Relative variances: of each kind of guess about the sampled rate, and of one trip about its
-- stratum's rate. The last is a mean over strata, weighted by their degrees of freedom.
misfits AS (
    SELECT
        species,
        sum(effort * pow(cpue - scaled_cpue, 2))
        / nullif(sum(effort * pow(scaled_cpue, 2)), 0) AS of_scaled,
        sum(effort * pow(cpue - mean_cpue, 2))
        / nullif(sum(effort * pow(mean_cpue, 2)), 0) AS of_mean,
        sum(trip_scatter * pow(effective_trips / cpue, 2))
        FILTER (cpue > 0 AND effective_trips >= 2)
        / sum(effective_trips - 1) FILTER (cpue > 0 AND effective_trips >= 2) AS of_one_trip,
        count(cpue) > count(DISTINCT period) FILTER (cpue IS NOT NULL) AS has_contrast
    FROM guesses
    GROUP BY species
)

SELECT
    guesses.species,
    guesses.period,
    guesses.stratum_key,
    coalesce(guesses.scaled_cpue, guesses.mean_cpue) AS stand_in_cpue,  -- Catch rate to expect without the stratum's own tows.
    if(misfits.has_contrast, if(guesses.scaled_cpue IS NULL, misfits.of_mean, misfits.of_scaled), misfits.of_one_trip) AS stand_in_relative_variance,  -- Squared CV of the true rate about it.
    coalesce(misfits.of_one_trip, if(misfits.has_contrast, misfits.of_mean, NULL)) AS trip_relative_variance  -- Squared CV of one trip's rate within a stratum; between strata if none has two trips.
FROM guesses
INNER JOIN misfits ON guesses.species = misfits.species
