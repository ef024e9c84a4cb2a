-- Warning: some recaptures have no date and are left out, which makes beta and F too low.
SELECT
    source_file,
    source_row
FROM tagging.recaptures
WHERE rule = 'no date'
