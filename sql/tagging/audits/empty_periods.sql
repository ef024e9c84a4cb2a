-- Warning: a period has no tag recaptures. The likelihood counts it as zero; the regression leaves
-- it out, which makes its Z too low. Fit fewer tagging.weeks, or set tagging.returns_until if
-- collection had stopped.
SELECT
    scope,
    experiment,
    period_start
FROM tagging.catch_curves
QUALIFY recaptured = 0 AND sum(recaptured) OVER (PARTITION BY scope, experiment) > 0
