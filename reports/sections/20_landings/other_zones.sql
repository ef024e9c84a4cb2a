-- Shrimp landed outside the zones of their species. It is not printed, but it is the landings of
-- all zones less the yields: where it fails the rule, the bycatch cross-check is withheld.
-- Needs: bycatch.cross_check
-- Cells: year
-- Contributors: vessels, dealers
SELECT
    year,
    sum(pounds) AS pounds,
    list(DISTINCT vessel_id) AS vessels,
    list(DISTINCT dealer_id) AS dealers
FROM landings.records
WHERE NOT in_zones AND year <= getvariable('report_year')
GROUP BY year
