-- Release sets. A name used both before and after the opening is two sets.
-- Grain: one row per phase and release_set.
-- Method: Phares (1980); dates are weighted by the number released.
WITH pooled AS (
    SELECT
        phase,
        release_set,
        experiment,
        count(*) AS n_groups,
        sum(released)::BIGINT AS released,
        min(release_date) AS first_release_date,
        max(release_date) AS last_release_date,
        weighted_avg(epoch(release_date), released) AS mean_epoch,
        weighted_avg(days_to_season, released) AS days_to_season
    FROM tagging.release_groups
    GROUP BY phase, release_set, experiment
),

next_seven_days AS (
    SELECT
        phase,
        release_set,
        last_release_date + unnest([1, 2, 3, 4, 5, 6, 7]) AS day
    FROM pooled
)

SELECT
    pooled.phase,
    pooled.release_set,
    pooled.experiment,
    pooled.n_groups,  -- Release groups in the set.
    pooled.released,
    pooled.first_release_date,  -- Day of the first release.
    pooled.last_release_date,  -- Day of the last release.
    epoch_ms((1000 * pooled.mean_epoch)::BIGINT) AS mean_release_time,  -- Weighted mean of the release dates.
    pooled.days_to_season,  -- Weighted mean of the groups' days to the opening.
    next_seven_days.day AS first_week_start  -- First tagging.week_start after the last release.
FROM pooled
INNER JOIN next_seven_days
    ON pooled.phase = next_seven_days.phase AND pooled.release_set = next_seven_days.release_set
INNER JOIN settings.tagging AS options ON lower(dayname(next_seven_days.day)) = options.week_start
