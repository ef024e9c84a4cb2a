-- Warning: some landing records have blank pounds, which leaves the yield too low, or no zone, in
-- which case they count as inside the zones of their species.
SELECT
    totals.species,
    coalesce(sum(totals.records) FILTER (totals.in_zones AND NOT totals.has_pounds), 0)
        AS without_pounds,
    coalesce(sum(totals.records_without_zone) FILTER (stock.zones IS NOT NULL), 0) AS without_zone
FROM landings.totals AS totals
INNER JOIN landings.species AS stock ON totals.species = stock.species
GROUP BY totals.species
HAVING without_pounds + without_zone > 0
