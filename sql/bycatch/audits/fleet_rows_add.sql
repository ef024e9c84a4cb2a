-- Warning: some rows of fleet_effort name a fleet other than federal or state, and are added to
-- the rest; or a year has only rows with a target species, which raise no bycatch. Take out any
-- subtotals, and give each year rows with a blank species.
-- Needs: bycatch.options
SELECT
    year,
    fleet
FROM ready.fleet_effort
QUALIFY
    lower(fleet) NOT IN ('federal', 'state')
    OR bool_and(species IS NOT NULL) OVER (PARTITION BY year)
