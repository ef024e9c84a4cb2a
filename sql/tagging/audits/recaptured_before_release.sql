-- Error: a recapture is dated before its group's release. Correct recapture_date or release_date,
-- and check load.date_order.
SELECT
    recaptures.source_file,
    recaptures.source_row,
    recaptures.release_group,
    recaptures.recapture_date,
    releases.release_date
FROM ready.tag_recaptures AS recaptures
INNER JOIN ready.tag_releases AS releases ON recaptures.release_group = releases.release_group
WHERE recaptures.recapture_date < releases.release_date AND recaptures.recaptured > 0
