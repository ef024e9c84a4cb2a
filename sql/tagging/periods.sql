-- The periods over which recaptures decline: two days each while pre-season groups are fished
-- steadily, and a week each for an in-season set. Only whole periods count.
-- Grain: one row per experiment and period.
WITH schedules AS (
    SELECT DISTINCT
        release_sets.experiment,
        options.season_start + (options.steady_first_day - 1)::INT AS first_day,
        2 AS period_days,
        (least(options.steady_last_day, options.window_days) - options.steady_first_day + 1)
        // 2 AS n_periods
    FROM tagging.sets AS release_sets
    CROSS JOIN settings.tagging AS options
    WHERE release_sets.phase = 'pre-season'
    UNION ALL
    SELECT
        release_sets.experiment,
        release_sets.first_week_start AS first_day,
        7 AS period_days,
        options.weeks AS n_periods
    FROM tagging.sets AS release_sets
    CROSS JOIN settings.tagging AS options
    WHERE release_sets.phase = 'in-season'
),

numbered AS (
    SELECT
        experiment,
        first_day,
        period_days,
        unnest(generate_series(1, n_periods))::INT AS period
    FROM schedules
)

SELECT
    numbered.experiment,
    numbered.period,  -- Period, from 1 (j).
    numbered.period_days,  -- Days in the period.
    numbered.first_day + (numbered.period - 1) * numbered.period_days AS period_start,  -- Its first day.
    numbered.first_day + numbered.period * numbered.period_days - 1 AS period_end  -- Its last day.
FROM numbered
CROSS JOIN settings.tagging AS options
WHERE options.returns_until IS NULL OR period_end <= options.returns_until
