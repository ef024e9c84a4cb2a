-- Error: a recapture's release_group is not in tag_releases. Correct it, or load that release.
SELECT
    recaptures.source_file,
    recaptures.source_row,
    recaptures.release_group
FROM ready.tag_recaptures AS recaptures
ANTI JOIN ready.tag_releases AS releases ON recaptures.release_group = releases.release_group
