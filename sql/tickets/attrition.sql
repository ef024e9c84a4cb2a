-- What became of the trip ticket rows.
-- Grain: one row per rule.
WITH rules (position, rule, outcome) AS (
    VALUES
    (1, 'duplicate', 'excluded'),
    (2, 'no possible unload date', 'excluded'),
    (3, 'no species', 'excluded'),
    (4, 'no pounds', 'excluded'),
    (5, 'whole weight with no factor to tails', 'excluded'),
    (6, 'other gear: in landings only', 'kept'),
    (7, 'inshore: in landings only', 'kept'),
    (8, 'whole weight converted to tails', 'edited'),
    (9, 'offshore otter trawl', 'kept')
)

SELECT
    'trip_tickets' AS source_table,  -- Input table.
    rules.position,  -- Order in which the rules apply.
    rules.rule,
    rules.outcome,  -- kept, edited or excluded.
    count(flagged.rule) AS records,  -- Rows that this rule caught first.
    coalesce(
        sum(flagged.reported_lb) FILTER (WHERE flagged.reported_lb > 0), 0
    ) AS reported_lb  -- Their pounds as reported, where those are above 0.
FROM rules
LEFT JOIN tickets.flagged AS flagged ON rules.rule = flagged.rule
GROUP BY rules.position, rules.rule, rules.outcome
ORDER BY rules.position
