-- Warning: the data say little about the size of the assessed stock: in some years the standard
-- error of spawning biomass is over half of the estimate.
SELECT
    year,
    spawning_biomass_t,
    spawning_biomass_t_se
FROM assessment.annual_estimates
WHERE spawning_biomass_t_se > 0.5 * spawning_biomass_t
