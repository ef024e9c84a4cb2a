-- Spawning biomass in each retrospective run.
-- Public: results of a model of the whole stock.
-- Needs: assessment.retrospective
SELECT
    'to ' || last_year AS run,
    year,
    value AS spawning_biomass_t
FROM assessment.retrospective
WHERE quantity = 'spawning_biomass_t' AND year <= getvariable('report_year')
ORDER BY last_year DESC, year ASC
