-- What became of the rows of the gear survey.
-- Grain: one row per rule.
WITH rules (position, rule, outcome) AS (
    VALUES
    (1, 'no vessel', 'excluded'),
    (2, 'impossible year', 'excluded'),
    (3, 'duplicate', 'excluded'),
    (4, 'answers for the year disagree', 'edited'),
    (5, 'gear or nets unknown', 'edited'),
    (6, 'complete', 'kept')
)

SELECT
    'gear_survey' AS source_table,  -- Input table.
    rules.position,  -- Order in which the rules apply.
    rules.rule,
    rules.outcome,  -- kept, edited or excluded.
    count(flagged.rule) AS records  -- Rows that this rule caught first.
FROM rules
LEFT JOIN gear.flagged AS flagged ON rules.rule = flagged.rule
GROUP BY rules.position, rules.rule, rules.outcome
ORDER BY rules.position
