-- Warning: some ticket rows with pounds are left out of landings and effort, for want of a date, a
-- species or a factor from whole weight to tails. See tickets.attrition.
SELECT
    source_file,
    source_row,
    rule
FROM tickets.flagged
WHERE NOT is_kept AND rule != 'duplicate' AND reported_lb > 0
