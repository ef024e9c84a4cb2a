-- Abundance indices from research trawls, with their limits and the means that check them.
-- Grain: one row per survey, species, season, year and month.
-- Method: Hart (2012), appendix 2 where month is NULL, and appendix 1 where it is not.
WITH both_methods AS (
    SELECT
        annual.survey,
        annual.species,
        annual.season,
        annual.year,
        'delta_lognormal' AS method,
        'number per hour' AS unit,
        nominal.typical_month,
        nominal.n,
        nominal.n_positive,
        nominal.n_modelled,
        nominal.nominal_mean,
        annual.index,
        annual.cv,
        annual.residual_variance,
        annual.note,
        design.design_mean,
        design.design_se,
        design.design_coverage
    FROM survey.annual_indices AS annual
    INNER JOIN
        survey.nominal_means AS nominal
        ON
            annual.survey = nominal.survey
            AND annual.species = nominal.species
            AND annual.season = nominal.season
            AND annual.year = nominal.year
    LEFT JOIN
        survey.design_means AS design
        ON
            annual.survey = design.survey
            AND annual.species = design.species
            AND annual.season = design.season
            AND annual.year = design.year
    UNION ALL BY NAME
    SELECT
        monthly.survey,
        monthly.species,
        'combined' AS season,
        monthly.year,
        monthly.month,
        monthly.era,
        'delta_geometric' AS method,
        printf('number per %g-minute tow', chosen.standard_tow_minutes) AS unit,
        monthly.month AS typical_month,
        monthly.n,
        monthly.n_positive,
        monthly.nominal_mean,
        monthly.index,
        monthly.cv,
        monthly.note
    FROM survey.monthly_indices AS monthly
    CROSS JOIN settings.survey AS chosen
)

SELECT
    survey,
    species,
    season,  -- Season as loaded, or combined for all seasons together.
    year,
    month,  -- Month of Louisiana's index; NULL for the delta-lognormal index.
    n,  -- Tows, with those that caught none and those left out of the model.
    n_positive / nullif(n, 0) AS proportion_positive,  -- Raw share of the tows that caught the species.
    index,  -- The index, in the unit of this row.
    index / nullif(avg(index) OVER series, 0) AS scaled_index,  -- The index over its mean in this series and era.
    cv,  -- Coefficient of variation, of the index and the scaled index alike.
    scaled_index / survey_limit_factor(cv) AS lower_95,  -- Lower 95% limit of scaled_index, as SEAMAP prints it.
    scaled_index * survey_limit_factor(cv) AS upper_95,  -- Upper 95% limit of scaled_index.
    index / survey_limit_factor(cv) AS index_lower_95,  -- Lower 95% limit of index.
    index * survey_limit_factor(cv) AS index_upper_95,  -- Upper 95% limit of index.
    sqrt(ln(1 + cv * cv)) AS log_se,  -- Standard error of the log of the index, as an assessment takes it.
    nominal_mean,  -- Plain mean of the tows' catch rates, in the same unit.
    design_mean,
    design_se,
    design_coverage,
    method,  -- delta_lognormal (SEAMAP's) or delta_geometric (Louisiana's).
    unit,  -- Unit of the index and the means.
    era,
    typical_month,
    n_positive,
    n_modelled,
    residual_variance,
    note
FROM both_methods
WINDOW series AS (PARTITION BY survey, species, season, method, era)
ORDER BY survey ASC, species ASC, method DESC, season ASC, year ASC, month ASC
