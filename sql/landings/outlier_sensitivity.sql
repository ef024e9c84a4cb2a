-- How the results depend on the outlier cut-offs: each year refitted under several.
-- Grain: one row per species, biological_year, outlier_sd and outlier_width.
WITH graded AS (
    SELECT
        species,
        biological_year,
        sum(trips) AS trips,
        sum(pounds) AS pounds
    FROM landings.limit_pairs
    GROUP BY species, biological_year
)

SELECT
    curves.species,
    curves.biological_year,
    curves.outlier_sd,
    curves.outlier_width,
    curves.outlier_sd = chosen.outlier_sd
    AND (curves.outlier_width = chosen.outlier_width OR chosen.outlier_sd = 0)
        AS is_chosen,  -- True for the cut-offs behind landings.tail_weights.
    round(1 - curves.trips / nullif(graded.trips, 0), 12)
        AS share_of_trips_lost,  -- Outliers' share of the trips that the nine rules keep.
    round(1 - curves.kept_lb / nullif(graded.pounds, 0), 12)
        AS share_of_pounds_lost,  -- Outliers' share of the pounds that the nine rules keep.
    estimates.shrimp,
    estimates.w50_lb,
    estimates.shrimp / nullif(annual.shrimp, 0) - 1
        AS shrimp_change,  -- Relative difference from landings.tail_weights.
    estimates.w50_lb / annual.w50_lb - 1 AS w50_change  -- The same for w50_lb.
FROM landings.curves AS curves
INNER JOIN landings.estimates AS estimates ON curves.fit_id = estimates.fit_id
INNER JOIN graded
    ON curves.species = graded.species AND curves.biological_year = graded.biological_year
INNER JOIN landings.tail_weights AS annual
    ON curves.species = annual.species AND curves.biological_year = annual.biological_year
CROSS JOIN settings.landings AS chosen
WHERE curves.kind = 'sensitivity'
ORDER BY curves.fit_id
