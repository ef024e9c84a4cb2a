-- Warning: AIC chose the residual variance of a survey index by under 4, and the other choice may
-- move that index a great deal. Compare the two with survey.residual_variance, set to pooled and
-- to per_year; survey.pooled_variance and survey.per_year_variance do so for some species only.
SELECT
    fits.survey,
    fits.species,
    fits.season,
    fits.residual_variance
FROM survey.fits AS fits
INNER JOIN survey.series AS asked
    ON fits.survey = asked.survey AND fits.species = asked.species AND fits.season = asked.season
WHERE asked.residual_variance = 'aic' AND abs(fits.aic_per_year - fits.aic_pooled) < 4
