-- Each pre-season group's recaptures in the first tagging.window_days of the season.
-- Grain: one row per scope and release_group.
-- Method: Phares (1980). Recaptures before the opening are not taken from the number released.
WITH in_window AS (
    SELECT
        daily.scope,
        daily.release_group,
        daily.recaptured,
        daily.recapture_date - options.season_start + 1 < options.steady_first_day AS is_early
    FROM tagging.daily AS daily
    CROSS JOIN settings.tagging AS options
    WHERE daily.recapture_date - options.season_start + 1 BETWEEN 1 AND options.window_days
)

SELECT
    scopes.scope,
    releases.release_set,
    releases.release_group,
    releases.released,
    releases.days_to_season,
    coalesce(sum(in_window.recaptured), 0)::BIGINT AS recaptured,  -- Recaptures in the window (C).
    coalesce(sum(if(in_window.is_early, in_window.recaptured, 0)), 0)::BIGINT AS recaptured_early  -- Those before tagging.steady_first_day.
FROM tagging.release_groups AS releases
CROSS JOIN tagging.scopes AS scopes
LEFT JOIN in_window
    ON scopes.scope = in_window.scope AND releases.release_group = in_window.release_group
WHERE releases.phase = 'pre-season'
GROUP BY ALL
