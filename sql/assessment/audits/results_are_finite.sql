-- Error: the assessment gave a value that is not a finite number. Check the fixed parameters.
SELECT
    year,
    month
FROM assessment.monthly
WHERE
    NOT isfinite(recruits + spawning_biomass_t + f_apical + f_weighted)
    OR NOT isfinite(recruits_se + spawning_biomass_t_se + f_apical_se + f_weighted_se)
