-- The design-based stratified mean, a check on the model's index.
-- Grain: one row per survey, species, season and year.
-- Method: Cochran (1977), eqs. 5.1 and 5.13, over the strata sampled that year. A stratum of one
-- tow has no variance of its own, and takes its squared distance from the overall mean. A positive
-- tow with no count takes the mean of the year's counted ones.
WITH rates AS (
    SELECT
        survey,
        species,
        season,
        year,
        tow_id,
        coalesce(number_per_hour, avg(number_per_hour) FILTER (is_present) OVER one_year) AS rate
    FROM survey.model_flags
    WHERE is_present IS NOT NULL
    WINDOW one_year AS (PARTITION BY survey, species, season, year)
    QUALIFY count(*) FILTER (is_present) OVER one_year = 0 OR max(number_per_hour) OVER one_year > 0
),

sampled AS (
    SELECT
        catches.survey,
        catches.species,
        catches.season,
        catches.year,
        strata.weight,
        count(*) AS n,
        avg(catches.rate) AS stratum_mean,
        var_samp(catches.rate) AS stratum_variance
    FROM rates AS catches
    INNER JOIN survey.tows AS tows ON catches.tow_id = tows.tow_id
    INNER JOIN survey.tow_strata AS placed ON catches.tow_id = placed.tow_id
    INNER JOIN survey.strata AS strata
        ON
            catches.survey = strata.survey
            AND catches.season = strata.season
            AND coalesce(tows.season, 'none') = strata.tow_season
            AND placed.stratum = strata.stratum
    GROUP BY
        catches.survey, catches.species, catches.season, catches.year,
        strata.tow_season, strata.stratum, strata.weight
),

weighted AS (
    SELECT
        survey,
        species,
        season,
        year,
        weight,
        n,
        stratum_mean,
        weight / nullif(sum(weight) OVER one_year, 0) AS share,
        sum(weight * stratum_mean) OVER one_year / nullif(sum(weight) OVER one_year, 0) AS mean,
        if(n > 1, stratum_variance / n, pow(stratum_mean - mean, 2)) AS variance_of_mean
    FROM sampled
    WINDOW one_year AS (PARTITION BY survey, species, season, year)
)

SELECT
    survey,
    species,
    season,
    year,
    sum(share * stratum_mean) AS design_mean,  -- Stratified mean number per hour.
    if(sum(n) > 1, sqrt(sum(share * share * variance_of_mean)), NULL) AS design_se,  -- Its standard error.
    sum(weight) AS design_coverage,  -- Share of the survey's stratum weights that was sampled that year.
    count(*) AS n_strata,  -- Strata sampled.
    count(*) FILTER (n = 1) AS n_single_tow_strata  -- Those with one tow, which make the standard error err high.
FROM weighted
GROUP BY survey, species, season, year
HAVING count(weight) = count(*)
