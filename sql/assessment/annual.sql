-- The assessed stock and its status by calendar year. The results are NULL if the fit did not
-- converge, or if the model covers only part of the year.
-- Grain: one row per year.
WITH years AS (
    SELECT DISTINCT year FROM assessment.months
)

SELECT
    years.year,
    fitted.recruits,
    fitted.recruits_se,
    fitted.spawning_biomass_t,
    fitted.spawning_biomass_t_se,
    fitted.f_apical,
    fitted.f_apical_se,
    fitted.f_weighted,
    fitted.f_weighted_se,
    fitted.f_weighted_max,
    fitted.f_weighted_max_se,
    fitted.catch_t,
    fitted.spawning_biomass_t / nullif(thresholds.msst_t, 0) AS biomass_ratio,  -- Spawning biomass over the minimum stock size threshold.
    CASE thresholds.f_measure
        WHEN 'f_weighted_max' THEN fitted.f_weighted_max
        WHEN 'f_weighted' THEN fitted.f_weighted
        WHEN 'f_apical' THEN fitted.f_apical
    END / nullif(thresholds.mfmt, 0) AS f_ratio,  -- Fishing mortality over its maximum threshold.
    biomass_ratio < 1 AS overfished,  -- Whether spawning biomass is below its threshold.
    f_ratio > 1 AS overfishing,  -- Whether fishing mortality is above its threshold.
    if(overfished, 'overfished', if(NOT overfished, 'not overfished', NULL)) || ', '
    || if(overfishing, 'overfishing', if(NOT overfishing, 'no overfishing', 'overfishing unknown')) AS status  -- Both findings in words.
FROM years
LEFT JOIN assessment.annual_estimates AS fitted ON years.year = fitted.year
CROSS JOIN assessment.reference_points AS thresholds
ORDER BY years.year
