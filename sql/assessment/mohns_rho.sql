-- How far the last year's estimate is from what later data make of it.
-- Grain: one row per quantity.
-- Method: Mohn's rho, as the mean over the converged runs of the relative difference in the
-- run's last year.
SELECT
    quantity,
    avg(relative_difference) AS rho,  -- Mohn's rho; above 0 where last years were overestimated.
    count(relative_difference) AS n_runs  -- Runs in the mean.
FROM assessment.retrospective
WHERE year = last_year
GROUP BY quantity
ORDER BY quantity
