-- Warning: a year has too few positive survey tows for a residual variance of its own, and
-- takes the pooled one.
SELECT
    effects.survey,
    effects.species,
    effects.season,
    effects.year
FROM survey.year_effects AS effects
INNER JOIN
    survey.fits AS fits
    ON
        effects.survey = fits.survey
        AND effects.species = fits.species
        AND effects.season = fits.season
INNER JOIN
    survey.series AS asked
    ON
        effects.survey = asked.survey
        AND effects.species = asked.species
        AND effects.season = asked.season
WHERE
    'per_year' IN (fits.residual_variance, asked.residual_variance) AND NOT effects.has_own_variance
