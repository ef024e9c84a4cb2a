-- Warning: the gear survey does not give the gear of some observed trips. They count as otter trawl.
SELECT
    source_file,
    source_row
FROM observer.flagged_trips
WHERE is_kept AND is_otter_trawl IS NULL
