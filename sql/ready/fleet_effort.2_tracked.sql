-- Effort of the whole fleet, from the pings. A row with a species is a part of the rows with none.
-- Grain: one row per year, stratum, fleet and target species.
-- Stored as: view
WITH efforts AS (
    SELECT * FROM effort.fleet
    UNION ALL BY NAME
    SELECT * FROM effort.fleet_by_species
)

SELECT
    year,
    area,
    depth_zone,
    season,
    gear,
    fleet,
    species,  -- If given, the row is the part of the effort aimed at this species.
    effort_hours AS effort,  -- Hours towed.
    effort_se,
    n_vessels
FROM efforts
