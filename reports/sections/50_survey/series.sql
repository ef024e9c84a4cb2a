-- Each delta-lognormal index: its model, and how well it agrees with the design-based mean.
-- Public: research survey data.
WITH spans AS (
    SELECT
        survey,
        species,
        season,
        sum(n) AS n,
        sum(n_positive) AS n_positive,
        sum(n - n_modelled) AS n_left_out,
        if(count(index + design_mean) > 2, corr(index, design_mean), NULL) AS correlation
    FROM survey.indices
    WHERE method = 'delta_lognormal'
    GROUP BY survey, species, season
    HAVING min(year) <= getvariable('report_year')
),

kept AS (
    SELECT
        survey,
        species,
        season,
        string_agg(factor, ', ' ORDER BY factor) FILTER (part = 'binomial') AS binomial,
        string_agg(factor, ', ' ORDER BY factor) FILTER (part = 'lognormal') AS lognormal
    FROM survey.selection
    WHERE is_final AND factor != 'year'
    GROUP BY survey, species, season
)

SELECT
    spans.species,
    spans.survey,
    spans.season,
    spans.n,
    spans.n_positive,
    spans.n_left_out,
    coalesce(replace(kept.binomial, '_', ' '), 'none') AS binomial,
    coalesce(replace(kept.lognormal, '_', ' '), 'none') AS lognormal,
    replace(fits.residual_variance, '_', ' ') AS residual_variance,
    fits.aic_per_year - fits.aic_pooled AS aic_difference,
    if(isfinite(spans.correlation), spans.correlation, NULL) AS correlation,
    concat_ws('/', spans.survey, spans.species, spans.season) AS series_key,
    row_number() OVER (
        PARTITION BY spans.species
        ORDER BY surveys.is_monthly ASC, spans.n DESC, spans.survey ASC, spans.season ASC
    ) = 1 AS is_main
FROM spans
INNER JOIN survey.surveys AS surveys ON spans.survey = surveys.survey
LEFT JOIN
    kept
    ON spans.survey = kept.survey AND spans.species = kept.species AND spans.season = kept.season
LEFT JOIN
    survey.fits AS fits
    ON spans.survey = fits.survey AND spans.species = fits.species AND spans.season = fits.season
ORDER BY spans.species, spans.survey, spans.season
