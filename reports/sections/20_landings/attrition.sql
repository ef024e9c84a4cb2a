-- What became of the records that make up the yield.
-- Cells: species, rule
-- Labels: description, outcome
-- Contributors: vessels, dealers
-- Quantity: landings
-- Amount: yield_lb
SELECT
    records.species,
    records.rule,
    rules.description,
    rules.outcome,
    count(*) AS records,
    sum(records.pounds) AS yield_lb,
    list(DISTINCT records.vessel_id) AS vessels,
    list(DISTINCT records.dealer_id) AS dealers
FROM landings.record_flags AS records
INNER JOIN reference.landings_rules AS rules ON records.rule = rules.rule
WHERE records.rule <> 'outside_zones' AND records.biological_year <= getvariable('report_year')
GROUP BY records.species, records.rule, rules.description, rules.outcome, rules.position
ORDER BY records.species, rules.position
