-- Reasons to doubt the rates that rest on the decline in an experiment's recaptures.
-- Grain: one row per scope and experiment that has any.
WITH found AS (
    SELECT
        scope,
        experiment,
        'Z is not constant' AS doubt
    FROM tagging.checks
    WHERE assumption IN ('constant_z', 'straight_line') AND NOT holds
    UNION
    SELECT
        scope,
        experiment,
        'a period has no recaptures' AS doubt
    FROM tagging.catch_curves
    WHERE recaptured = 0
)

SELECT
    scope,
    experiment,
    string_agg(doubt, '; ' ORDER BY doubt) AS caution  -- The reasons.
FROM found
GROUP BY scope, experiment
