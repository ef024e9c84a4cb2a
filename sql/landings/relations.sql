-- How pairs of annual series are related: the straight line, and the order that fits best.
-- Grain: one row per species, series and predictor with three complete years or more.
-- Method: Caillouet et al. (2011), step 6.
SELECT
    line.species,
    line.series,
    line.predictor,
    line.n_years,
    line.intercept,
    line.linear AS slope,  -- Slope of the straight line.
    line.r2,
    line.p_overall,
    chosen.polynomial_order  -- The order chosen in landings.polynomials.
FROM landings.polynomials AS line
INNER JOIN landings.polynomials AS chosen
    ON
        line.species = chosen.species AND line.series = chosen.series
        AND line.predictor = chosen.predictor AND chosen.is_chosen
WHERE line.polynomial_order = 1 AND line.predictor <> 'coded_year'
ORDER BY line.species, line.series, line.predictor
