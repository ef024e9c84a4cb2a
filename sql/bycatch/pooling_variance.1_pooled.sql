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
    INNER JOIN mean_weights AS weights USING (species, stratum_key)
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

-- A year's tows are part of the pooled rates, which hides own_share of its departure.
years AS (
    SELECT
        species,
        year,
        sum(expected) / sum(sum(expected)) OVER (PARTITION BY species) AS weight,
        sum(observed) / sum(expected) AS level,
        sum(self_expected) / sum(expected) AS own_share,
        residual_squares(
            sum(observed * observed), sum(observed * expected), sum(expected * expected), level
        ) / (pow(sum(expected), 2) - sum(expected * expected)) AS noise,
        count(*) FILTER (expected > 0) > 1 AS has_noise
    FROM trips
    GROUP BY species, year
    HAVING sum(expected) > 0
),

between_years AS (
    SELECT
        species,
        sum(weight * weight) AS weight_squares,
        sum(weight * (pow(level - 1, 2) - noise)) FILTER (has_noise)
        / nullif(sum(weight * pow(1 - own_share, 2)) FILTER (has_noise AND own_share < 1 - 1e-9), 0)
        * (count(*) - 1) / count(*) AS variance
    FROM years
    GROUP BY species
)

SELECT
    sums.species,
    sums.year,
    years.level,  -- This year's sampled catch over what the pooled rates expect; NULL with no tows.
    CASE
        WHEN years.weight = 1 OR between_years.variance < 0 THEN 0
        ELSE between_years.variance * (1 - 2 * coalesce(years.weight, 0) + between_years.weight_squares)
    END AS relative_variance  -- Expected squared relative error of the pooled rates in this year; NULL if no two years can be compared.
FROM bycatch.year_sums AS sums
INNER JOIN between_years USING (species)
LEFT JOIN years USING (species, year)
