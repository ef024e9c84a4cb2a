-- What became of every ping, and of every run at towing speed.
-- Grain: one row per source_table and rule.
WITH rules (source_table, position, rule) AS (
    VALUES
    ('vessel_pings', 1, 'no_vessel'),
    ('vessel_pings', 2, 'no_time'),
    ('vessel_pings', 3, 'no_position'),
    ('vessel_pings', 4, 'duplicate'),
    ('vessel_pings', 5, 'impossible_jump'),
    ('towing_runs', 7, 'too_short'),
    ('towing_runs', 8, 'in_port'),
    ('towing_runs', 9, 'port_approach')
),

excluded AS (
    SELECT
        rules.source_table,
        rules.position,
        rules.rule,
        cast(coalesce(sum(faults.records), 0) AS BIGINT) AS records,
        CASE WHEN rules.source_table = 'towing_runs' THEN coalesce(sum(faults.hours), 0) END
            AS hours
    FROM rules
    LEFT JOIN effort.track_faults AS faults ON rules.rule = faults.rule
    GROUP BY rules.source_table, rules.position, rules.rule
)

SELECT
    source_table,  -- vessel_pings, or towing_runs (runs at towing speed).
    position,  -- Order in which the rules apply.
    rule,  -- The first rule that caught the record, or kept.
    'excluded' AS outcome,  -- kept or excluded.
    records,  -- Pings or runs.
    hours  -- Length of the runs; NULL for pings.
FROM excluded
UNION ALL
SELECT
    'vessel_pings' AS source_table,
    6 AS position,
    'kept' AS rule,
    'kept' AS outcome,
    cast(
        (SELECT sum(days.n_pings) FROM effort.ping_days AS days) - sum(excluded.records) AS BIGINT
    ) AS records,
    NULL AS hours
FROM excluded
WHERE excluded.source_table = 'vessel_pings'
UNION ALL
SELECT
    'towing_runs' AS source_table,
    10 AS position,
    'kept' AS rule,
    'kept' AS outcome,
    count(*) AS records,
    coalesce(sum(hours), 0) AS hours
FROM effort.tows
ORDER BY position
