-- Warning: over 5% of the pings fell to one rule other than duplication. See effort.attrition.
SELECT
    rule,
    records
FROM effort.attrition
WHERE source_table = 'vessel_pings'
QUALIFY rule NOT IN ('kept', 'duplicate') AND records > 0.05 * sum(records) OVER ()
