-- The trend of each annual series over the complete years, as a polynomial in the coded year.
-- Grain: one row per species and series.
-- Method: Caillouet et al. (2011), step 6, with the rule for the order of landings.polynomials.
WITH centres AS (
    SELECT DISTINCT
        species,
        (biological_year - x)::INTEGER AS centre_year
    FROM landings.series
    WHERE predictor = 'coded_year'
)

SELECT
    chosen.species,
    chosen.series,
    CASE
        WHEN chosen.n_years >= 3 THEN chosen.polynomial_order
    END AS polynomial_order,  -- 0 for no trend, up to 3 for a cubic; NULL under three years.
    chosen.n_years,
    centres.centre_year,  -- The coded year is the biological year less this.
    chosen.intercept,
    chosen.linear,
    chosen.quadratic,
    chosen.cubic,
    chosen.adjusted_r2,
    chosen.p_overall,
    chosen.p_top_term,
    CASE
        WHEN chosen.n_years < 3 THEN 'a trend needs three complete years'
    END AS reason  -- Why there is no order.
FROM landings.polynomials AS chosen
INNER JOIN centres ON chosen.species = centres.species
WHERE chosen.is_chosen AND chosen.predictor = 'coded_year'
ORDER BY chosen.species, chosen.series
