-- The delta-lognormal indices to fit.
-- Grain: one row per survey, species and season.
WITH seasons AS (
    SELECT DISTINCT
        survey,
        season
    FROM survey.season_tows
),

named AS (
    SELECT DISTINCT
        species,
        replace(setting, '_variance', '') AS residual_variance
    FROM survey.named_species
    WHERE setting != 'species'
)

SELECT
    indexed.survey,
    indexed.species,
    seasons.season,
    coalesce(named.residual_variance, chosen.residual_variance) AS residual_variance  -- Residual variance that the settings ask for: pooled, per_year or aic.
FROM survey.species AS indexed
INNER JOIN seasons ON indexed.survey = seasons.survey
LEFT JOIN named ON indexed.species = named.species
CROSS JOIN settings.survey AS chosen
