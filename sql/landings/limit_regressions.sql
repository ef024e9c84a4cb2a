-- The line of upper on lower count limits, with and without the outliers.
-- Grain: one row per species, biological_year and stage.
-- Method: Caillouet et al. (2011), step 2 and Table 3. The sample size is the number of trips.
WITH centred AS (
    SELECT
        pairs.*,
        stages.stage,
        sum(pairs.trips * pairs.lower_limit) OVER line / sum(pairs.trips) OVER line AS mean_lower,
        sum(pairs.trips * pairs.upper_limit) OVER line / sum(pairs.trips) OVER line AS mean_upper,
        pairs.lower_limit - mean_lower AS x,
        pairs.upper_limit - mean_upper AS y
    FROM landings.limit_pairs AS pairs
    CROSS JOIN (VALUES ('before'), ('after')) AS stages (stage)
    WHERE
        pairs.trips > 0 AND NOT pairs.is_open_ended
        AND (stages.stage = 'before' OR NOT pairs.is_outlier)
    WINDOW line AS (PARTITION BY pairs.species, pairs.biological_year, stages.stage)
),

sums AS (
    SELECT
        species,
        biological_year,
        stage,
        count(*) AS n_categories,
        sum(trips) AS n_trips,
        any_value(mean_lower) AS mean_lower,
        any_value(mean_upper) AS mean_upper,
        sum(trips * y * y) AS total_squares,
        CASE
            WHEN count(DISTINCT lower_limit) > 1 THEN sum(trips * x * y) / sum(trips * x * x)
        END AS slope,
        abs(total_squares - slope * sum(trips * x * y)) AS residual_squares
    FROM centred
    GROUP BY species, biological_year, stage
)

SELECT
    species,
    biological_year,
    stage,  -- before or after the outliers are removed.
    n_categories,  -- Pairs of limits, not counting open-ended ones.
    n_trips AS trips,  -- Trips in those categories.
    mean_upper - slope * mean_lower AS intercept,  -- In tails per pound.
    slope,  -- NULL if there is only one lower limit.
    CASE
        WHEN n_trips > 2 THEN sqrt(residual_squares / (n_trips - 2))
    END AS residual_sd,  -- Trip-weighted, in tails per pound.
    CASE
        WHEN n_trips > 2 AND total_squares > 1e-9
            THEN 1 - residual_squares / total_squares * (n_trips - 1) / (n_trips - 2)
    END AS adjusted_r2  -- Adjusted r squared.
FROM sums
