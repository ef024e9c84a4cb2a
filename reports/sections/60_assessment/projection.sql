-- The projection.
-- Public: results of a model of the whole stock.
-- Needs: assessment.projection
SELECT
    year,
    f_apical,
    spawning_biomass_t,
    spawning_biomass_lower_95,
    spawning_biomass_upper_95,
    catch_t,
    probability_overfished
FROM assessment.projection
ORDER BY year
