-- Warning: some sampled nets have missing or impossible weights or numbers of nets, and count as not
-- sampled. See observer.flagged_nets.
SELECT
    source_file,
    source_row,
    rule
FROM observer.flagged_nets
WHERE NOT is_kept AND rule != 'tow excluded'
