-- The assessed species' landings by month and count range.
-- Grain: one row per year, month, in_zones, lower_limit and upper_limit.
SELECT
    landed.year,
    landed.month,
    coalesce(list_contains(chosen.stat_zones, landed.stat_zone), TRUE) AS in_zones,  -- False if landed from outside assessment.stat_zones.
    categories.lower_limit,
    categories.upper_limit,
    sum(landed.pounds) AS pounds,  -- Pounds of tails.
    sum(landed.trips) AS trips,  -- Trips that landed this range.
    count(*) FILTER (landed.pounds IS NULL) AS records_without_pounds,  -- Records that add nothing, as their weight is blank.
    list(DISTINCT landed.vessel_id) FILTER (landed.pounds > 0) AS vessels,  -- Vessels that landed it.
    list(DISTINCT landed.dealer_id) FILTER (landed.pounds > 0) AS dealers  -- Dealers who bought it.
FROM ready.landings AS landed
INNER JOIN assessment.species AS assessed ON landed.species = assessed.species
CROSS JOIN settings.assessment AS chosen
LEFT JOIN landings.categories AS categories
    ON
        landed.species = categories.species
        AND landed.count_min IS NOT DISTINCT FROM categories.count_min
        AND landed.count_max IS NOT DISTINCT FROM categories.count_max
        AND landed.count_category IS NOT DISTINCT FROM categories.count_category
        AND landed.category_factor IS NOT DISTINCT FROM categories.category_factor
GROUP BY landed.year, landed.month, in_zones, categories.lower_limit, categories.upper_limit
