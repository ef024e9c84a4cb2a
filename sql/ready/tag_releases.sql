-- Releases of tagged shrimp, ready for analysis.
-- Grain: one row per release_group.
-- Stored as: view
SELECT
    release_group,
    release_date,
    released,
    coalesce(release_set, 'of group ' || release_group) AS release_set,  -- Set; a group with none is a set of its own.
    source_file,
    source_row
FROM input.tag_releases
