-- Each landing record with its biological year, and whether it is in the species' zones.
-- Grain: one row per landing record.
-- Method: a record with no zone is not known to be outside, and counts as inside.
-- Stored as: view
SELECT
    landed.species,
    landed.year - (landed.month < stock.first_month)::INTEGER
        AS biological_year,  -- Calendar year in which the biological year starts.
    landed.year,
    landed.month,
    landed.stat_zone,
    coalesce(
        list_contains(stock.zones, landed.stat_zone), TRUE
    ) AS in_zones,  -- False if landed from outside the species' zones.
    landed.count_min,
    landed.count_max,
    landed.count_category,
    landed.category_factor,
    landed.pounds,
    landed.trips,
    landed.vessel_id,
    landed.dealer_id
FROM ready.landings AS landed
INNER JOIN landings.species AS stock ON landed.species = stock.species
