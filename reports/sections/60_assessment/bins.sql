-- The span of each fleet's size bins.
-- Public: definitions.
SELECT
    fleet,
    format(
        '{} bins, from {} {:g} to {} {:g} {}',
        count(*),
        if(unit = 'mm', 'under', 'over'),
        arg_min(large_edge, bin),
        if(unit = 'mm', 'over', 'under'),
        arg_max(small_edge, bin),
        if(unit = 'mm', 'mm', 'tails per pound')
    ) AS sizes
FROM assessment.size_bins
GROUP BY fleet, unit
ORDER BY fleet
