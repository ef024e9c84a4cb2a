-- The stock by year, with lognormal 95% intervals.
-- Public: results of a model of the whole stock.
WITH measured AS (
    SELECT
        annual.*,
        CASE thresholds.f_measure
            WHEN 'f_weighted_max' THEN [annual.f_weighted_max, annual.f_weighted_max_se]
            WHEN 'f_weighted' THEN [annual.f_weighted, annual.f_weighted_se]
            ELSE [annual.f_apical, annual.f_apical_se]
        END AS f_and_se
    FROM assessment.annual AS annual
    CROSS JOIN assessment.reference_points AS thresholds
    WHERE annual.year <= getvariable('report_year') AND annual.recruits IS NOT NULL
)

SELECT
    year,
    recruits,
    recruits_se,
    recruits / exp(1.96 * recruits_se / recruits) AS recruits_low,
    recruits * exp(1.96 * recruits_se / recruits) AS recruits_high,
    spawning_biomass_t,
    spawning_biomass_t_se,
    spawning_biomass_t / exp(1.96 * spawning_biomass_t_se / spawning_biomass_t) AS biomass_low,
    spawning_biomass_t * exp(1.96 * spawning_biomass_t_se / spawning_biomass_t) AS biomass_high,
    f_and_se[1] AS f,
    f_and_se[2] AS f_se,
    f / exp(1.96 * f_se / nullif(f, 0)) AS f_low,
    f * exp(1.96 * f_se / nullif(f, 0)) AS f_high,
    f_apical,
    biomass_ratio,
    f_ratio,
    overfished,
    overfishing,
    status,
    if(year IN (min(year) OVER (), max(year) OVER ()), year::VARCHAR, NULL) AS end_label
FROM measured
ORDER BY year
