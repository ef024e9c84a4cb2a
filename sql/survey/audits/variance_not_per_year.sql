-- Warning: a year has too few positive survey tows for a residual variance of its own, and
-- takes the pooled one.
SELECT survey, species, season, effects.year
FROM survey.year_effects AS effects
INNER JOIN survey.fits AS fits USING (survey, species, season)
INNER JOIN survey.series AS asked USING (survey, species, season)
WHERE 'per_year' IN (fits.residual_variance, asked.residual_variance) AND NOT effects.has_own_variance
