-- Every estimate. The page leaves the pairs of single groups to the download.
-- Public: tag returns, which name no vessel or dealer.
SELECT
    comparison,
    parameter,
    area,
    estimate,
    se,
    lower_95,
    upper_95,
    unit,
    is_best_m,
    CASE method
        WHEN 'ricker' THEN 'Ricker'
        WHEN 'catch_equation' THEN 'Catch equation'
        WHEN 'regression' THEN 'Regression'
        ELSE 'Likelihood'
    END AS method_name,
    coalesce(reason, caution, '') AS remark,
    level != 'group' AS is_shown,
    area IS NULL AS is_all_areas
FROM tagging.estimates
ORDER BY
    area ASC NULLS FIRST,
    method = 'ricker' DESC,
    level = 'mean',
    comparison,
    list_position(['paulik_losses', 'paulik_survival', 'catch_equation', 'regression'], method),
    list_position(['Z', 'F', 'M', 'X', 'beta', 'gamma'], parameter)
