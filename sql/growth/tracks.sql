-- Each cohort's mode from month to month. A cohort ends where a younger one takes over its mode.
-- Grain: one row per series, replicate, cohort and sample_date.
WITH claimed AS (
    SELECT
        cohorts.series,
        cohorts.replicate,
        cohorts.cohort,
        modes.sample_date,
        modes.mode_id,
        cohorts.cohort < max(cohorts.cohort) OVER (PARTITION BY modes.mode_id) AS is_overtaken
    FROM growth.cohorts AS cohorts
    INNER JOIN growth.trails AS trails ON cohorts.start_mode_id = trails.start_mode_id
    INNER JOIN growth.modes AS modes ON trails.mode_id = modes.mode_id
)

SELECT
    series,
    replicate,
    cohort,
    sample_date,
    mode_id
FROM claimed
QUALIFY NOT bool_or(is_overtaken) OVER (PARTITION BY series, replicate, cohort ORDER BY sample_date)
