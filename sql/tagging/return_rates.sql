-- The share of each pre-season group, and of each set, that came back in the window.
-- Grain: one row per scope, level and name.
WITH releases AS (
    SELECT
        scope,
        'group' AS level,
        release_group AS name,
        days_to_season::DOUBLE AS days_to_season,
        released,
        recaptured
    FROM tagging.window_catches
    UNION ALL
    SELECT
        scope,
        'set' AS level,
        release_set AS name,
        weighted_avg(days_to_season, released) AS days_to_season,
        sum(released)::BIGINT AS released,
        sum(recaptured)::BIGINT AS recaptured
    FROM tagging.window_catches
    GROUP BY scope, release_set
)

SELECT
    scope,
    level,  -- group or set.
    name,  -- The group's or set's name.
    days_to_season,  -- Whole days from release to the opening; for a set, their weighted mean.
    released,
    recaptured,  -- Recaptures in the window.
    recaptured / released AS return_rate,  -- Recaptured over released.
    (1 - return_rate) / nullif(recaptured, 0) AS log_rate_variance  -- Binomial variance of its log.
FROM releases
