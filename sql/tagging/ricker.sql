-- Ricker's estimates, and the mean over the pairs of sets, with the scatter among groups.
-- Grain: one row per scope and comparison.
-- Method: Phares (1980) eqs. 1 and 2.
WITH set_pairs AS (
    SELECT
        scope,
        earlier,
        later,
        1 / (days_apart * count(*) OVER (PARTITION BY scope)) AS weight
    FROM tagging.ricker_pairs
    WHERE level = 'set' AND rate_per_day IS NOT NULL
),

-- Pairs share sets, so the mean is written as a weighted sum of the sets' log return rates.
set_weights AS (
    SELECT
        scope,
        name,
        sum(if(side = 'later', weight, -weight)) AS weight
    FROM set_pairs
    UNPIVOT (name FOR side IN (earlier, later))
    GROUP BY scope, name
),

estimates AS (
    SELECT
        scope,
        level,
        concat_ws(' ', level, earlier, 'vs', level, later) AS comparison,
        rate_per_day,
        binomial_se,
        reason
    FROM tagging.ricker_pairs
    UNION ALL
    SELECT
        rates.scope,
        'mean' AS level,
        'mean of sets' AS comparison,
        sum(set_weights.weight * ln(rates.return_rate)) AS rate_per_day,
        sqrt(sum(pow(set_weights.weight, 2) * rates.log_rate_variance)) AS binomial_se,
        NULL AS reason
    FROM set_weights
    INNER JOIN tagging.return_rates AS rates
        ON set_weights.scope = rates.scope AND set_weights.name = rates.name AND rates.level = 'set'
    GROUP BY rates.scope
)

SELECT
    estimates.scope,
    estimates.level,  -- group, set, or mean for the mean over the pairs of sets.
    estimates.comparison,  -- The releases compared, the earlier first.
    estimates.rate_per_day,
    estimates.binomial_se * sqrt(scatter.dispersion) AS se,  -- Standard error, with the scatter among groups.
    se * scatter.multiplier AS margin,  -- Half the width of the 95% interval.
    estimates.reason
FROM estimates
INNER JOIN tagging.scatter AS scatter ON estimates.scope = scatter.scope
