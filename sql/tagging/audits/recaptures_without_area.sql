-- Warning: some recaptures have no area. They count for all areas, and not for tagging.area.
SELECT
    recaptures.source_file,
    recaptures.source_row
FROM tagging.recaptures AS recaptures
INNER JOIN tagging.scopes AS scopes ON scopes.area IS NOT NULL
WHERE recaptures.area IS NULL
