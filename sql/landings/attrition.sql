-- What became of the landing records. Each counts under one rule, so the rows add up to the input.
-- Grain: one row per species and rule.
-- Method: Caillouet et al. (2011), Table 2, by rule.
WITH caught AS (
    SELECT
        species,
        rule,
        sum(records) AS records,
        sum(trips) AS trips,
        sum(pounds) AS pounds
    FROM landings.flags
    GROUP BY species, rule
),

landed AS (
    SELECT DISTINCT species FROM caught
)

SELECT
    landed.species,
    rules.position,
    rules.rule,
    rules.description,
    rules.outcome,
    coalesce(caught.records, 0)::BIGINT AS records,  -- Landing records.
    coalesce(caught.trips, 0) AS trips,  -- Trips that they stand for.
    CASE
        WHEN caught.records IS NULL THEN 0 ELSE caught.pounds
    END AS pounds,  -- Pounds of tails; NULL for records whose pounds are blank.
    rules.rule <> 'outside_zones' AS is_in_yield  -- Excluded pounds still count in the yield.
FROM landed
CROSS JOIN reference.landings_rules AS rules
LEFT JOIN caught ON landed.species = caught.species AND rules.rule = caught.rule
ORDER BY landed.species, rules.position
