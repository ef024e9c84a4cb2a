-- How far a single year's catch rates stand from the pooled ones.
-- Grain: one row per species and year with fleet effort.
-- Method: moments. Each year's tows are compared with what the pooled rates expect of them. The
-- mean squared departure, less what the scatter of trips explains, is the variance between years.
-- Needs: bycatch.pooling
WITH mean_weights AS (
    SELECT
        species,
        stratum_key,
        sum(catch_weight) AS catch_weight,
        sum(effort_weight) AS effort_weight
    FROM bycatch.weights
    WHERE period = 0
    GROUP BY species, stratum_key
),

terms AS (
    SELECT
        terms.species,
        terms.year,
        terms.trip_key,
        weights.catch_weight * terms.catch AS observed,
        weights.effort_weight * terms.effort AS expected,
        sum(terms.effort) OVER (PARTITION BY terms.species, terms.stratum_key, terms.year)
        / nullif(sum(terms.effort) OVER (PARTITION BY terms.species, terms.stratum_key), 0)
            AS own_share
    FROM bycatch.trip_terms AS terms
    INNER JOIN mean_weights AS weights
        ON terms.species = weights.species AND terms.stratum_key = weights.stratum_key
),

trips AS (
    SELECT
        species,
        year,
        sum(observed) AS observed,
        sum(expected) AS expected,
        sum(expected * own_share) AS self_expected
    FROM terms
    GROUP BY species, year, trip_key
),

years AS (
    SELECT
        species,
        year,
        sum(expected) / sum(sum(expected)) OVER (PARTITION BY species) AS weight,
        sum(observed) / sum(expected) AS level,
        sum(self_expected) / sum(expected) AS own_share,
        count(*) OVER (PARTITION BY species) AS n_years,
        if(
            count(*) FILTER (expected > 0) > 1,
            residual_squares(
                sum(observed * observed), sum(observed * expected), sum(expected * expected), level
            ) / (pow(sum(expected), 2) - sum(expected * expected)),
            NULL
        ) AS level_variance
    FROM trips
    GROUP BY species, year
    HAVING sum(expected) > 0
),

-- A year's tows are part of the pooled rates, so only part of its departure shows.
visible AS (
    SELECT
        *,
        level_variance * (1 - weight) AS noise,
        pow(1 - own_share, 2) * n_years / (n_years - 1) AS shown
    FROM years
    WHERE level_variance IS NOT NULL AND own_share < 1 - 1e-9
),

moments AS (
    SELECT
        species,
        sum(weight * (pow(level - 1, 2) - noise)) / sum(weight * shown) AS estimate,
        (
            2 * sum(pow(weight * noise, 2))
            + 4 * greatest(estimate, 0) * sum(weight * weight * noise * shown)
        ) / pow(sum(weight * shown), 2) * max(n_years / (n_years - 1)) AS estimate_variance
    FROM visible
    GROUP BY species
),

-- Cutting a noisy estimate off at 0 would claim that all years are alike. This is the most likely
-- variance under a prior in proportion to its root: the estimate if precise, and never 0 if not.
between_years AS (
    SELECT
        species,
        (estimate + sqrt(estimate * estimate + 2 * estimate_variance)) / 2 AS variance
    FROM moments
),

spreads AS (
    SELECT
        species,
        sum(weight * weight) AS weight_squares
    FROM years
    GROUP BY species
)

SELECT
    sums.species,
    sums.year,
    years.level,  -- This year's sampled catch over what the pooled rates expect; NULL with no tows.
    if(years.weight = 1, 0, between_years.variance * (1 - 2 * coalesce(years.weight, 0) + spreads.weight_squares)) AS relative_variance  -- Expected squared relative error of the pooled rates in this year; NULL if no two years can be compared.
FROM bycatch.year_sums AS sums
INNER JOIN spreads ON sums.species = spreads.species
LEFT JOIN between_years ON sums.species = between_years.species
LEFT JOIN years ON sums.species = years.species AND sums.year = years.year
