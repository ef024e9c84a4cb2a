-- The tests of the assumptions that could be made.
-- Public: tag returns, which name no vessel or dealer.
SELECT
    experiment,
    statistic,
    df,
    p_value,
    holds,
    if(assumption = 'steady_outside_share', 'all areas', scope) AS scope,
    CASE assumption
        WHEN 'binomial_scatter' THEN 'Groups differ by chance alone'
        WHEN 'constant_z' THEN 'Z is constant'
        WHEN 'straight_line' THEN 'The decline does not bend'
        ELSE 'The share outside has no trend'
    END AS assumption,
    if(holds, 'not rejected', 'rejected') AS verdict
FROM tagging.checks
WHERE p_value IS NOT NULL
ORDER BY experiment, assumption, scope
