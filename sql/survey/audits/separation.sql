-- Warning: the presence model of a survey index separates, as when a level always catches. It
-- is fitted by Firth's penalised likelihood.
SELECT
    survey,
    species,
    season
FROM survey.fits
WHERE is_penalised
