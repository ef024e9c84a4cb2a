-- Numbers of shrimp from every curve, with bootstrap intervals and what a reader should know.
-- Grain: one row per fit_id.
-- Method: Caillouet et al. (2011), step 5. The intervals are percentiles, with the yield as known.
WITH resampled AS (
    SELECT
        fit_id,
        count(mean_count)::INTEGER AS n_replicates,
        stddev_samp(mean_count) AS count_se,
        quantile_cont(mean_count, [0.025, 0.975]) AS count_limits,
        quantile_cont(w50_lb, [0.025, 0.975]) AS w50_limits
    FROM landings.curve_means
    WHERE replicate > 0
    GROUP BY fit_id
    -- With many resamples lost, the rest are not a fair sample.
    HAVING
        n_replicates >= 40
        AND n_replicates >= 0.8 * (SELECT chosen.replicates FROM settings.landings AS chosen)
),

coverage AS (
    SELECT
        curves.fit_id,
        count(*) FILTER (grid.weight_lb <= curves.a / curves.b)::INTEGER AS n_undefined_points,
        -- With c < 1 the slope is infinite at a / b, so a point just above it takes many shrimp.
        bool_or(
            curves.c < 1
            AND (grid.weight_lb - curves.a / curves.b) / grid.step_lb BETWEEN 0 AND 0.05
        ) AS has_spike,
        richards_share(curves.a, curves.b, curves.c, min(grid.weight_lb)) AS share_below_grid,
        1 - richards_share(curves.a, curves.b, curves.c, max(grid.weight_lb)) AS share_above_grid
    FROM landings.curves AS curves
    INNER JOIN landings.grid AS grid ON curves.species = grid.species
    WHERE curves.a IS NOT NULL
    GROUP BY curves.fit_id, curves.a, curves.b, curves.c
)

SELECT
    curves.fit_id,
    curves.yield_lb * means.mean_count AS shrimp,  -- Number of shrimp landed: the paper's N.
    curves.yield_lb * resampled.count_se AS shrimp_se,  -- Bootstrap standard error of N.
    curves.yield_lb * resampled.count_limits[1] AS shrimp_lower_95,  -- Lower 95% limit of N.
    curves.yield_lb * resampled.count_limits[2] AS shrimp_upper_95,  -- Upper 95% limit of N.
    means.mean_count,
    1 / means.mean_count AS mean_weight_lb,  -- Mean tail weight: yield over shrimp.
    means.w50_lb,
    resampled.w50_limits[1] AS w50_lower_95,  -- Lower 95% limit of w50_lb.
    resampled.w50_limits[2] AS w50_upper_95,  -- Upper 95% limit of w50_lb.
    resampled.n_replicates,  -- Resamples behind the limits.
    coverage.n_undefined_points,  -- Grid points at or under a / b, which get no shrimp.
    coverage.has_spike,  -- True if c < 1 and a grid point lies just above a / b.
    coverage.share_below_grid,  -- Share of the curve's pounds in tails lighter than the grid.
    coverage.share_above_grid,  -- Share of the curve's pounds in tails heavier than the grid.
    nullif(concat_ws(
        '; ',
        fits.reason,
        CASE
            WHEN NOT years.is_complete AND curves.month IS NULL
                THEN 'incomplete year: no records in month ' || years.missing_months
            WHEN years.n_months < 12 AND curves.month IS NULL
                THEN 'records in ' || years.n_months || ' of 12 months: the rest count as closed'
        END,
        CASE
            WHEN coverage.n_undefined_points > 0
                THEN 'the curve is undefined at the small end of the grid, which gets no shrimp'
        END,
        CASE WHEN coverage.has_spike THEN 'a grid point sits where the curve is steepest' END,
        CASE
            WHEN coverage.share_below_grid + coverage.share_above_grid > 0.1
                THEN 'over a tenth of the curve lies off the grid'
        END,
        CASE
            WHEN curves.kept_lb < 0.8 * curves.yield_lb AND fits.reason IS NULL
                THEN 'over a fifth of the yield is left out of the fit'
        END,
        CASE
            WHEN
                fits.a IS NOT NULL AND resampled.fit_id IS NULL AND curves.kind <> 'sensitivity'
                AND (SELECT chosen.replicates FROM settings.landings AS chosen) > 0
                THEN 'too few resamples were fitted for an interval'
        END,
        CASE WHEN curves.fit_id < 0 THEN 'the curve was loaded, not fitted' END
    ), '') AS note  -- Why there is no estimate, or why it needs care.
FROM landings.curves AS curves
LEFT JOIN landings.fits AS fits ON curves.fit_id = fits.fit_id
LEFT JOIN landings.curve_means AS means ON curves.fit_id = means.fit_id AND means.replicate = 0
LEFT JOIN resampled ON curves.fit_id = resampled.fit_id
LEFT JOIN coverage ON curves.fit_id = coverage.fit_id
LEFT JOIN landings.years AS years
    ON curves.species = years.species AND curves.biological_year = years.biological_year
