-- Warning: the scatter among pre-season groups cannot be measured, which takes three of them. Their
-- standard errors are binomial, and probably too small.
SELECT DISTINCT ricker.scope
FROM tagging.ricker AS ricker
INNER JOIN tagging.scatter AS scatter ON ricker.scope = scatter.scope
WHERE scatter.df = 0 AND ricker.rate_per_day IS NOT NULL
