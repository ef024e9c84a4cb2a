-- Dated recaptures by two days, in step with the fitted periods. Two days with none have no row.
-- Grain: one row per scope, phase, release_set and period_start.
WITH origins AS (
    SELECT
        release_sets.phase,
        release_sets.release_set,
        CASE release_sets.phase
            WHEN 'pre-season' THEN options.season_start + (options.steady_first_day - 1)::INT
            ELSE release_sets.first_week_start
        END AS origin
    FROM tagging.sets AS release_sets
    CROSS JOIN settings.tagging AS options
)

SELECT
    daily.scope,
    daily.phase,
    daily.release_set,
    time_bucket(INTERVAL 2 DAY, daily.recapture_date, origins.origin) AS period_start,  -- First of the two days.
    sum(daily.recaptured)::BIGINT AS recaptured
FROM tagging.daily AS daily
INNER JOIN origins ON daily.phase = origins.phase AND daily.release_set = origins.release_set
GROUP BY ALL
