-- Who landed each count category, in each year and in all (year NULL). It is not printed: the
-- fishery's size compositions follow it.
-- Needs: assessment.landed
-- Cells: fleet, year, bin
-- Contributors: vessels, dealers
SELECT
    bins.fleet,
    landed.year,
    bins.bin,
    list_distinct(flatten(list(landed.vessels))) AS vessels,
    list_distinct(flatten(list(landed.dealers))) AS dealers
FROM assessment.size_bins AS bins
INNER JOIN assessment.fleets AS fleets ON bins.fleet = fleets.fleet
INNER JOIN assessment.landed AS landed
    ON
        landed.upper_limit > coalesce(bins.large_edge, 0)
        AND landed.lower_limit < coalesce(bins.small_edge, 1e9)
WHERE
    fleets.is_fishery AND landed.in_zones AND landed.year <= getvariable('report_year')
    AND EXISTS (
        SELECT 1 FROM assessment.contributors AS behind
        WHERE behind.data = 'sizes'
    )
GROUP BY GROUPING SETS ((bins.fleet, landed.year, bins.bin), (bins.fleet, bins.bin))
