-- What became of each row of the assessment's three inputs.
-- Grain: one row per source_table, fleet and rule.
WITH flagged AS (
    SELECT
        'assessment_catch' AS source_table,
        catches.fleet,
        if(months.step IS NULL, 'outside_model_months', NULL) AS rule
    FROM ready.assessment_catch AS catches
    LEFT JOIN assessment.months AS months
        ON catches.year = months.year AND catches.month = months.month
    UNION ALL
    SELECT
        'assessment_indices' AS source_table,
        fleet,
        rule
    FROM assessment.index_flags
    UNION ALL
    SELECT
        'assessment_sizes' AS source_table,
        fleet,
        rule
    FROM assessment.size_flags
)

SELECT
    flagged.source_table,  -- The input.
    flagged.fleet,
    coalesce(rule, 'fitted') AS rule,  -- Why the rows are left out, or fitted.
    if(rule IS NULL, 'kept', 'excluded') AS outcome,  -- kept or excluded.
    count(*) AS records  -- Rows.
FROM flagged
GROUP BY flagged.source_table, flagged.fleet, flagged.rule
