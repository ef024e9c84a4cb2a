-- Warning: some ticket rows are left out of landings and effort, for want of a date, a species,
-- pounds or a factor from whole weight to tails. Negative pounds are not subtracted. See
-- tickets.attrition.
SELECT
    source_file,
    source_row,
    rule
FROM tickets.flagged
WHERE NOT is_kept AND rule != 'duplicate' AND reported_lb IS DISTINCT FROM 0
