-- Rows caught by each cleaning rule.
-- Public: counts of records, with no catch, effort or position.
-- Needs: gear.attrition
SELECT
    source_table,
    rule,
    outcome,
    records
FROM gear.attrition
WHERE records > 0
ORDER BY position
