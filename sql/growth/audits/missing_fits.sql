-- Warning: some growth curves could not be fitted, as is usual for a cohort at either end of the
-- samples. See growth.fits.reason.
SELECT
    series,
    cohort,
    method,
    reason
FROM growth.fits
WHERE linf IS NULL
