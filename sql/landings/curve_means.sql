-- The mean count and the median weight that each curve gives.
-- Grain: one row per fit_id and replicate; replicate 0 is the curve itself.
-- Method: Caillouet et al. (2011), eqs. 4 to 6, and w50 from the whole curve.
WITH parameters AS (
    SELECT
        fit_id,
        0 AS replicate,
        a,
        b,
        c
    FROM landings.curves
    WHERE a IS NOT NULL
    UNION ALL
    SELECT
        fit_id,
        replicate,
        a,
        b,
        c
    FROM landings.replicates
),

densities AS (
    SELECT
        parameters.fit_id,
        parameters.replicate,
        grid.weight_lb,
        richards_density(parameters.a, parameters.b, parameters.c, grid.weight_lb) AS density
    FROM parameters
    INNER JOIN landings.curves AS curves ON parameters.fit_id = curves.fit_id
    INNER JOIN landings.grid AS grid ON curves.species = grid.species
),

means AS (
    SELECT
        fit_id,
        replicate,
        sum(density / weight_lb) / nullif(sum(density), 0) AS mean_count
    FROM densities
    GROUP BY fit_id, replicate
)

SELECT
    means.fit_id,
    means.replicate,  -- Number of the resample, or 0.
    means.mean_count,  -- Tails per pound: shrimp over yield.
    (parameters.a - ln(1 - pow(0.5, 1 / parameters.c))) / parameters.b
        AS w50_lb  -- The tail weight that halves the yield.
FROM means
INNER JOIN parameters
    ON means.fit_id = parameters.fit_id AND means.replicate = parameters.replicate
