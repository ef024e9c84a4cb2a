-- Louisiana's delta index: the proportion positive times the geometric mean of the positive tows.
-- Grain: one row per survey, species, year and month.
-- Method: Hart (2012), appendix 1, eqs. 1 and 2, with V(c) = c^2 var(ln catch) / n. With no bias
-- correction it lies below the arithmetic mean.
WITH standardised AS (
    SELECT
        tows.survey,
        catches.species,
        tows.era,
        tows.year,
        tows.month,
        catches.is_present,
        catches.number_per_hour * chosen.standard_tow_minutes / 60 AS number_per_tow,
        ln(nullif(number_per_tow, 0)) AS log_number
    FROM survey.station_flags AS tows
    INNER JOIN survey.tow_catch AS catches ON tows.tow_id = catches.tow_id
    CROSS JOIN settings.survey AS chosen
    WHERE tows.rule = 'kept' AND catches.is_present IS NOT NULL
),

parts AS (
    SELECT
        survey,
        species,
        era,
        year,
        month,
        count(*) AS n,
        count(*) FILTER (is_present) AS n_positive,
        n_positive / n AS p,
        if(p = 0, 0, p * avg(number_per_tow) FILTER (is_present)) AS nominal_mean,
        sqrt(p * (1 - p) / n) AS p_se,
        exp(avg(log_number)) AS c,
        c * sqrt(var_samp(log_number) / count(log_number)) AS c_se
    FROM standardised
    GROUP BY survey, species, era, year, month
),

-- Across the years of one era and calendar month. It is undefined where either part is constant.
correlations AS (
    SELECT
        survey,
        species,
        era,
        month,
        corr(c, p) AS correlation
    FROM parts
    WHERE c IS NOT NULL
    GROUP BY survey, species, era, month
    HAVING stddev_pop(p) > 1e-9 AND stddev_pop(ln(c)) > 1e-9
)

SELECT
    parts.survey,
    parts.species,
    parts.era,
    parts.year,
    parts.month,
    parts.n,  -- Tows at fixed stations, with those that caught none.
    parts.n_positive,  -- Tows that caught the species.
    parts.p AS proportion_positive,  -- Their share of the tows, p.
    parts.c AS geometric_mean,  -- Geometric mean number per standard tow where there is a catch, c.
    coalesce(correlations.correlation, 0) AS rho,  -- Correlation of c and p across years; 0 if undefined.
    if(parts.n_positive = 0, 0, parts.c * parts.p) AS index,  -- Number per standard tow, c x p.
    survey_delta_variance(parts.c, parts.c_se, parts.p, parts.p_se, rho) AS variance,  -- Variance of the index.
    sqrt(variance) / (parts.c * parts.p) AS cv,  -- Coefficient of variation of the index.
    parts.nominal_mean,  -- Plain mean number per standard tow.
    CASE
        WHEN parts.n_positive = 0 THEN 'no positive tow, so the index is 0 and has no CV'
        WHEN parts.c IS NULL THEN 'no positive tow has a count'
        WHEN parts.c_se IS NULL THEN 'one positive tow with a count, so there is no CV'
        WHEN cv < 1e-9 THEN 'the tows show no variation, so the CV of 0 understates the error'
    END AS note  -- Why a value is missing, or what is unusual about it.
FROM parts
LEFT JOIN
    correlations
    ON
        parts.survey = correlations.survey
        AND parts.species = correlations.species
        AND parts.era = correlations.era
        AND parts.month = correlations.month
