-- What became of every survey tow and catch row.
-- Grain: one row per source_table and rule.
WITH flagged AS (
    SELECT
        'survey_tows' AS source_table,
        rule,
        is_kept
    FROM survey.tow_flags
    UNION ALL
    SELECT
        'survey_catch' AS source_table,
        rule,
        is_kept
    FROM survey.catch_flags
)

SELECT
    source_table,  -- Input table.
    row_number() OVER (PARTITION BY source_table ORDER BY is_kept, rule) AS position,  -- Order of the rule within its table.
    rule,  -- Treatment of the rows.
    CASE
        WHEN NOT is_kept OR rule = 'neither counted nor weighed' THEN 'excluded'
        WHEN rule IN ('kept', 'counted') THEN 'kept'
        ELSE 'edited'
    END AS outcome,  -- kept, edited or excluded.
    count(*) AS records  -- Rows.
FROM flagged
GROUP BY source_table, rule, is_kept
