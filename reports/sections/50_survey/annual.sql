-- The delta-lognormal indices, with the nominal and design-based means scaled to the same mean.
-- Public: research survey data.
SELECT
    species,
    survey,
    season,
    year,
    n,
    n_positive,
    proportion_positive,
    index,
    cv,
    scaled_index,
    lower_95,
    upper_95,
    nominal_mean,
    design_mean,
    design_se,
    nominal_mean / nullif(avg(nominal_mean) OVER series, 0) AS scaled_nominal,
    design_mean / nullif(avg(design_mean) OVER series, 0) AS scaled_design,
    note,
    year = max(year) FILTER (year <= getvariable('report_year')) OVER series AS is_latest,
    concat_ws('/', survey, species, season) AS series_key,
    upper(species[1]) || replace(species[2:], '_', ' ')
    || if(season = 'combined', '', ', ' || season) AS panel
FROM survey.indices
WHERE method = 'delta_lognormal'
WINDOW series AS (PARTITION BY survey, species, season)
QUALIFY year <= getvariable('report_year')
ORDER BY species, survey, season, year
