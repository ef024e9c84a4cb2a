-- Error: a group has more recaptures than shrimp released. Check its released, and that no file
-- of recaptures is loaded under two names.
SELECT
    releases.source_file,
    releases.source_row,
    releases.release_group,
    releases.released,
    sum(recaptures.recaptured) AS recaptured
FROM ready.tag_releases AS releases
INNER JOIN ready.tag_recaptures AS recaptures ON releases.release_group = recaptures.release_group
GROUP BY releases.source_file, releases.source_row, releases.release_group, releases.released
HAVING sum(recaptures.recaptured) > releases.released
