-- Warning: a growth curve is implausible or poorly determined; one month can decide it. See
-- growth.fits.caution, and check the ranges on the histograms.
SELECT
    series,
    cohort,
    method,
    caution
FROM growth.fits
WHERE caution IS NOT NULL
