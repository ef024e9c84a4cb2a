-- Pings, runs at towing speed and tows, by the rule that caught them.
-- Public: counts of records, with no catch, effort or position.
SELECT
    CASE WHEN source_table = 'vessel_pings' THEN 'Pings' ELSE 'Runs at towing speed' END AS kind,
    replace(rule, '_', ' ') AS rule,
    outcome,
    records
FROM effort.attrition
WHERE records > 0
ORDER BY position
