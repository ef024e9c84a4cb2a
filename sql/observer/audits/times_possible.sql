-- Warning: some observed tows have missing, impossible or overlapping times, and are left out of the
-- catch rates. See observer.flagged_tows.
SELECT
    source_file,
    source_row,
    rule
FROM observer.flagged_tows
WHERE NOT is_kept AND rule != 'trip excluded'
