-- What became of the rows of the four observer tables.
-- Grain: one row per source_table and rule.
WITH rules (source_table, position, rule, outcome) AS (
    VALUES
    ('observer_trips', 1, 'special project', 'excluded'),
    ('observer_trips', 2, 'other gear', 'excluded'),
    ('observer_trips', 3, 'year of landing repaired', 'edited'),
    ('observer_trips', 4, 'no possible landing date', 'kept'),
    ('observer_trips', 5, 'normal fishing', 'kept'),
    ('observer_tows', 6, 'trip excluded', 'excluded'),
    ('observer_tows', 7, 'no start or end', 'excluded'),
    ('observer_tows', 8, 'date outside its trip', 'excluded'),
    ('observer_tows', 9, 'impossible duration', 'excluded'),
    ('observer_tows', 10, 'overlaps another tow', 'excluded'),
    ('observer_tows', 11, 'year repaired', 'edited'),
    ('observer_tows', 12, 'end moved past midnight', 'edited'),
    ('observer_tows', 13, 'nets filled in', 'edited'),
    ('observer_tows', 14, 'zone, depth or nets unknown', 'kept'),
    ('observer_tows', 15, 'as recorded', 'kept'),
    ('observer_nets', 16, 'tow excluded', 'excluded'),
    ('observer_nets', 17, 'nets towed unknown or too few', 'excluded'),
    ('observer_nets', 18, 'basket heavier than its net', 'excluded'),
    ('observer_nets', 19, 'empty net', 'kept'),
    ('observer_nets', 20, 'weight unknown', 'excluded'),
    ('observer_nets', 21, 'as recorded', 'kept'),
    ('observer_baskets', 22, 'net excluded', 'excluded'),
    ('observer_baskets', 23, 'duplicate', 'excluded'),
    ('observer_baskets', 24, 'heavier than its basket: weight set to unknown', 'edited'),
    ('observer_baskets', 25, 'small weight imputed', 'edited'),
    ('observer_baskets', 26, 'weight unknown', 'kept'),
    ('observer_baskets', 27, 'as recorded', 'kept')
),

flagged (source_table, rule) AS (
    SELECT
        'observer_trips' AS source_table,
        rule
    FROM observer.flagged_trips
    UNION ALL
    SELECT
        'observer_tows' AS source_table,
        rule
    FROM observer.flagged_tows
    UNION ALL
    SELECT
        'observer_nets' AS source_table,
        rule
    FROM observer.flagged_nets
    UNION ALL
    SELECT
        'observer_baskets' AS source_table,
        rule
    FROM observer.flagged_baskets
)

SELECT
    rules.source_table,  -- Input table.
    rules.position,  -- Order in which the rules apply.
    rules.rule,  -- The first rule that caught the row.
    rules.outcome,  -- kept, edited or excluded.
    count(flagged.rule) AS records  -- Rows that this rule caught first.
FROM rules
LEFT JOIN flagged ON rules.source_table = flagged.source_table AND rules.rule = flagged.rule
GROUP BY rules.source_table, rules.position, rules.rule, rules.outcome
ORDER BY rules.position
