-- Landings by count category, from the trip tickets.
-- Grain: one row per landing record.
-- Stored as: view
SELECT
    year,
    month,
    species,
    pounds,
    count_min,
    count_max,
    count_category,
    category_factor,
    stat_zone,
    depth_zone,
    trips,
    vessel_id,
    dealer_id,
    source_file,
    source_row
FROM tickets.landings
