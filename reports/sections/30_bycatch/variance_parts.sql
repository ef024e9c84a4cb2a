-- Each part's share of the full variance.
-- Cells: species, year, part
-- Contributors: vessels
-- Follows: totals
SELECT
    parts.species,
    parts.year,
    upper(parts.part[1]) || replace(parts.part[2:], '_', ' ') AS part,
    parts.share,
    totals.n_vessels AS vessels
FROM bycatch.variance_parts AS parts
INNER JOIN bycatch.totals AS totals ON parts.species = totals.species AND parts.year = totals.year
QUALIFY
    max(parts.share) OVER (PARTITION BY parts.part) > 0
    AND parts.year = max(parts.year) FILTER (parts.year <= getvariable('report_year')) OVER ()
ORDER BY
    parts.species,
    list_position(
        ['tows', 'clustering', 'reuse', 'thin_strata', 'effort', 'fishing_power', 'pooling'],
        parts.part
    )
