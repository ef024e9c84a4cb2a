-- Warning: some rows of the gear survey have no vessel or an impossible year, and are not used. A
-- year needs all four digits.
SELECT
    source_file,
    source_row,
    rule
FROM gear.flagged
WHERE NOT is_kept AND rule != 'duplicate'
