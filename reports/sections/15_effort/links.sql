-- Tows, by whether they could be linked to a ticket trip.
-- Public: counts of records, with no catch, effort or position.
-- Needs: effort.link_attrition
SELECT
    'Tows, linked to tickets' AS kind,
    replace(rule, '_', ' ') AS rule,
    outcome,
    records
FROM effort.link_attrition
ORDER BY outcome, rule
