-- Each group's recaptures in each fitted period, zeros included.
-- Grain: one row per scope, release_group and period.
SELECT
    scopes.scope,
    releases.experiment,
    releases.release_group,
    releases.released,
    periods.period,
    periods.period_days,
    periods.period_start,
    periods.period_start - releases.release_date - 1 AS days_waited,  -- Whole days between the release and the period.
    coalesce(sum(daily.recaptured), 0)::BIGINT AS recaptured
FROM tagging.release_groups AS releases
INNER JOIN tagging.periods AS periods ON releases.experiment = periods.experiment
CROSS JOIN tagging.scopes AS scopes
LEFT JOIN tagging.daily AS daily
    ON
        scopes.scope = daily.scope
        AND releases.release_group = daily.release_group
        AND daily.recapture_date BETWEEN periods.period_start AND periods.period_end
GROUP BY ALL
