-- Warning: a release group has no shrimp, and is left out.
SELECT
    source_file,
    source_row,
    release_group
FROM ready.tag_releases
WHERE released = 0
