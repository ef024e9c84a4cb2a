-- Warning: some landings are left out of the yield for a zone that is not 1 to 21. If that is a
-- code for an unknown zone, such as 0 or 99, make it blank, so that they count as inside.
SELECT DISTINCT species
FROM landings.totals
WHERE has_odd_zone AND NOT in_zones
