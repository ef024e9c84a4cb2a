-- SEAMAP's delta-lognormal index, from the two fitted parts.
-- Grain: one row per survey, species, season and year.
-- Method: Hart (2012), appendix 2, eqs. 1, 4 and 5, after Lo et al. (1992).
WITH correlations AS (
    SELECT
        survey,
        species,
        season,
        corr(positive_mean, probability) AS rho
    FROM survey.year_effects
    WHERE positive_mean IS NOT NULL
    GROUP BY survey, species, season
    HAVING stddev_pop(probability) > 1e-9 AND stddev_pop(ln(positive_mean)) > 1e-9
),

parts AS (
    SELECT
        nominal.survey,
        nominal.species,
        nominal.season,
        nominal.year,
        nominal.n_positive,
        fits.residual_variance,
        effects.probability AS p,
        effects.positive_mean AS c,
        if(nominal.n_positive = 0 AND nominal.n_modelled > 0, 0, c * p) AS estimate,
        survey_delta_variance(
            c, effects.positive_mean_se, p, effects.probability_se,
            if(chosen.covariance, coalesce(correlations.rho, 0), 0)
        ) AS variance,
        CASE
            WHEN estimate = 0 THEN 'no positive tow, so the index is 0 and has no CV'
            WHEN fits.reason IS NOT NULL THEN fits.reason
            WHEN
                nominal.n_positive = 0
                THEN 'no positive tow, and no tow where the species is known to occur'
            WHEN
                effects.log_variance IS NULL
                THEN 'no positive tow has both a count and every factor'
            WHEN variance IS NULL THEN 'too few positive tows for the bias correction'
            WHEN
                p = 1
                THEN 'every modelled tow is positive, so the CV is that of the lognormal part alone'
            WHEN fits.residual_variance = 'per_year' AND NOT effects.has_own_variance
                THEN 'too few positive tows for a variance of its own, so it takes the pooled one'
        END AS note
    FROM survey.nominal_means AS nominal
    LEFT JOIN
        survey.year_effects AS effects
        ON
            nominal.survey = effects.survey
            AND nominal.species = effects.species
            AND nominal.season = effects.season
            AND nominal.year = effects.year
    LEFT JOIN
        survey.fits AS fits
        ON
            nominal.survey = fits.survey
            AND nominal.species = fits.species
            AND nominal.season = fits.season
    LEFT JOIN
        correlations
        ON
            nominal.survey = correlations.survey
            AND nominal.species = correlations.species
            AND nominal.season = correlations.season
    CROSS JOIN settings.survey AS chosen
)

SELECT
    survey,
    species,
    season,
    year,
    estimate AS index,  -- Standardised number per hour, c x p.
    sqrt(variance) / nullif(estimate, 0) AS cv,  -- Coefficient of variation of the index.
    residual_variance,
    note  -- Why a value is missing, or what is unusual about it.
FROM parts
