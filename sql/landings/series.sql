-- The annual series that are examined for trends, and the pairs that are related to each other.
-- Grain: one row per species, series, predictor and complete biological_year with a value.
-- Method: the coded year is the year less the middle year of the species: 1996 for 1986 to 2006.
WITH annual AS (
    SELECT
        annual.species,
        annual.biological_year,
        curves.limit_intercept,
        curves.limit_slope,
        annual.n_lower_limits::DOUBLE AS n_lower_limits,
        annual.trips,
        annual.adjusted_r2,
        annual.a,
        annual.b,
        annual.c,
        annual.shrimp,
        annual.yield_lb,
        annual.mean_count,
        annual.mean_weight_lb,
        annual.w50_lb,
        annual.biological_year::DOUBLE
        - (min(annual.biological_year) OVER whole + max(annual.biological_year) OVER whole) // 2
            AS coded_year
    FROM landings.tail_weights AS annual
    INNER JOIN landings.curves AS curves ON annual.fit_id = curves.fit_id
    WHERE annual.is_complete
    WINDOW whole AS (PARTITION BY annual.species)
),

annual_values AS (
    SELECT * FROM annual
    UNPIVOT (value FOR name IN (
        limit_intercept, limit_slope, n_lower_limits, trips, adjusted_r2, a, b, c, shrimp, yield_lb,
        mean_count, mean_weight_lb, w50_lb, coded_year
    ))
)

SELECT
    responses.species,
    responses.name AS series,  -- The response, named as in landings.curves or tail_weights.
    predictors.name AS predictor,  -- coded_year, or another series.
    responses.biological_year,
    predictors.value AS x,  -- Value of the predictor.
    responses.value AS y  -- Value of the series.
FROM annual_values AS responses
INNER JOIN annual_values AS predictors
    ON
        responses.species = predictors.species
        AND responses.biological_year = predictors.biological_year
WHERE
    (predictors.name = 'coded_year' AND responses.name <> 'coded_year')
    OR responses.name || ' on ' || predictors.name IN (
        'w50_lb on mean_weight_lb', 'shrimp on yield_lb', 'b on a', 'c on a', 'c on b',
        'adjusted_r2 on trips'
    )
