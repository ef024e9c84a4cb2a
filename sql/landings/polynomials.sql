-- The polynomials with their tests, and the one chosen for each series.
-- Grain: one row per species, series, predictor and polynomial_order.
-- Method: the highest order whose top term and overall F both have p < 0.05, else the constant.
-- An F test's p is the incomplete beta function I_x(df_residual / 2, df_tested / 2), where x is
-- the residual sum of squares with the tested terms over that without them. Its power series
-- converges quickly up to x = 1/2; above that, I_x(a, b) = 1 - I_(1 - x)(b, a).
WITH fits AS (
    SELECT
        *,
        row_number() OVER (ORDER BY species, series, predictor, polynomial_order) AS id
    FROM landings.polynomial_fits
),

tests AS (
    SELECT
        id,
        unnest(['overall', 'top_term']) AS test,
        (n_years - polynomial_order - 1) / 2 AS half_residual_df,
        unnest([polynomial_order, 1]) / 2 AS half_tested_df,
        -- Once a lower order fits exactly, the top term has only rounding error to explain.
        unnest([1 - r2, if(top_term_r2 < 1e-12, 1, (1 - r2) / (1 - r2 + top_term_r2))]) AS ratio
    FROM fits
    WHERE polynomial_order > 0 AND r2 IS NOT NULL
),

folded AS (
    SELECT
        id,
        test,
        ratio > 0.5 AS is_folded,
        if(is_folded, 1 - ratio, ratio) AS x,
        if(is_folded, half_tested_df, half_residual_df) AS a,
        if(is_folded, half_residual_df, half_tested_df) AS b
    FROM tests
),

tails AS (
    SELECT
        folded.id,
        folded.test,
        abs(folded.is_folded::INTEGER - sum(
            pow(folded.x, folded.a + terms.k) * pow(1 - folded.x, folded.b) * exp(
                lgamma(folded.a + folded.b + terms.k) - lgamma(folded.a + terms.k + 1)
                - lgamma(folded.b)
            )
        )) AS p_value
    FROM folded
    CROSS JOIN range(300) AS terms (k)
    GROUP BY folded.id, folded.test, folded.is_folded
)

SELECT
    fits.species,
    fits.series,
    fits.predictor,
    fits.polynomial_order,
    fits.n_years,
    fits.intercept,
    fits.linear,
    fits.quadratic,
    fits.cubic,
    fits.r2,
    1 - (1 - fits.r2) * (fits.n_years - 1) / nullif(fits.n_years - fits.polynomial_order - 1, 0)
        AS adjusted_r2,  -- Adjusted r squared.
    overall.p_value AS p_overall,  -- P value of the F test of all terms together.
    top_term.p_value AS p_top_term,  -- P value of the highest term.
    fits.polynomial_order = max(
        if(overall.p_value < 0.05 AND top_term.p_value < 0.05, fits.polynomial_order, 0)
    ) OVER (PARTITION BY fits.species, fits.series, fits.predictor)
        AS is_chosen  -- True for the order that the rule picks.
FROM fits
LEFT JOIN tails AS overall ON fits.id = overall.id AND overall.test = 'overall'
LEFT JOIN tails AS top_term ON fits.id = top_term.id AND top_term.test = 'top_term'
ORDER BY fits.id
