-- Effort of the whole fleet, as loaded. A row with a species is a part of the rows with none.
-- Grain: one row per year, stratum, fleet and target species.
-- Stored as: view
SELECT *  -- noqa: AM04
FROM input.fleet_effort
