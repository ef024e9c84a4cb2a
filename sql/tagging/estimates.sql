-- Mortality from tag returns, by every method. Rates are per day.
-- Grain: one row per method, comparison and parameter.
-- Method: Phares (1980).
WITH gathered AS (
    SELECT
        ricker.scope,
        'ricker' AS method,
        ricker.comparison,
        ricker.level,
        scopes.loss_parameter AS parameter,
        ricker.rate_per_day AS estimate,
        ricker.se,
        ricker.margin,
        NULL AS factor,
        ricker.reason
    FROM tagging.ricker AS ricker
    INNER JOIN tagging.scopes AS scopes ON ricker.scope = scopes.scope
    UNION ALL
    SELECT
        scope,
        method,
        experiment AS comparison,
        if(experiment = 'pre-season', 'pooled', 'set') AS level,
        parameter,
        estimate,
        se,
        margin,
        -- These are products of positive terms, so their intervals are even on a log scale.
        CASE
            WHEN parameter IN ('beta', 'gamma') OR (method = 'regression' AND parameter = 'F')
                THEN exp(least(margin / estimate, 20))
        END AS factor,
        reason
    FROM tagging.fitted_rates
),

-- The likelihood uses every pre-season group and needs no gamma, so its M comes first.
best_m AS (
    SELECT
        method,
        comparison
    FROM gathered
    WHERE parameter = 'M' AND estimate > 0 AND method != 'ricker'
    ORDER BY method = 'paulik_losses' DESC, se ASC, comparison ASC
    LIMIT 1
)

SELECT
    gathered.method,  -- ricker, paulik_losses, paulik_survival, catch_equation or regression.
    gathered.comparison || coalesce(' in ' || scopes.area, '') AS comparison,  -- The releases used, and the area if one.
    gathered.parameter,  -- M (natural), X (natural and emigration), F (fishing), Z (total), beta or gamma.
    scopes.area,
    gathered.level,  -- What is compared: group, set, mean (of the pairs of sets) or pooled (all pre-season groups).
    gathered.estimate,  -- A rate per day, or a proportion.
    gathered.se,  -- Standard error, allowing for scatter beyond chance.
    coalesce(gathered.estimate / gathered.factor, gathered.estimate - gathered.margin) AS lower_95,  -- Lower 95% limit; it may be below zero.
    coalesce(gathered.estimate * gathered.factor, gathered.estimate + gathered.margin) AS upper_95,  -- Upper 95% limit.
    if(gathered.parameter IN ('beta', 'gamma'), 'proportion', 'per day') AS unit,  -- per day, or proportion.
    best_m.method IS NOT NULL AS is_best_m,  -- True for the one estimate of M to carry into an assessment.
    CASE
        WHEN gathered.estimate < 0 THEN 'negative, and so not a possible rate'
        WHEN gathered.parameter IN ('beta', 'gamma') AND gathered.estimate > 1
            THEN 'above 1, and so not a possible proportion'
        WHEN gathered.estimate IS NOT NULL THEN nullif(concat_ws(
            '; ',
            doubts.caution,
            if(workings.gamma_used IS NULL, NULL, 'gamma is taken as 1'),
            if(is_best_m AND lower_95 <= 0, 'the interval includes zero', NULL)
        ), '')
    END AS caution,  -- Why to doubt this estimate.
    gathered.reason  -- Why there is no estimate.
FROM gathered
INNER JOIN tagging.scopes AS scopes ON gathered.scope = scopes.scope
LEFT JOIN best_m
    ON
        gathered.method = best_m.method
        AND gathered.comparison = best_m.comparison
        AND gathered.parameter = 'M'
LEFT JOIN tagging.doubts AS doubts
    ON
        gathered.scope = doubts.scope
        AND gathered.comparison = doubts.experiment
        AND gathered.method IN ('paulik_survival', 'regression', 'catch_equation')
LEFT JOIN tagging.workings AS workings
    ON
        gathered.scope = workings.scope
        AND gathered.comparison = workings.experiment
        AND gathered.parameter != 'Z'
        AND workings.gamma_basis IN ('assumed', 'capped')
