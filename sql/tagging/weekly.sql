-- Dated recaptures by weeks that start on tagging.week_start. A week with none has no row.
-- Grain: one row per scope, phase, release_set and week_start.
SELECT
    daily.scope,
    daily.phase,
    daily.release_set,
    time_bucket(INTERVAL 7 DAY, daily.recapture_date, release_sets.first_week_start) AS week_start,  -- First day of the week.
    sum(daily.recaptured)::BIGINT AS recaptured
FROM tagging.daily AS daily
INNER JOIN tagging.sets AS release_sets
    ON daily.phase = release_sets.phase AND daily.release_set = release_sets.release_set
GROUP BY ALL
