-- The restarts to make.
-- Grain: one row per run.
-- Needs setting: diagnostics.jitter
SELECT
    unnest(generate_series(1, chosen.jitter_runs))::INTEGER AS run,  -- Number of the run.
    chosen.jitter_fraction,  -- Standard deviation of each move, as a share of the parameter's range.
    chosen.seed  -- Seed, which with the run's number gives its draws.
FROM settings.diagnostics AS chosen
CROSS JOIN assessment.fit AS fit
WHERE fit.converged
