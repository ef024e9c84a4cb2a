-- Landings by count category, as loaded.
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
    1::DOUBLE AS category_factor,  -- Turns the counts in count_category into tails per pound.
    CASE WHEN stat_zone < 0 THEN NULL ELSE stat_zone END AS stat_zone,  -- Statistical zone; NULL for a negative code.
    depth_zone,
    coalesce(trips, 1) AS trips,  -- Trips that the record stands for.
    vessel_id,
    dealer_id,
    source_file,
    source_row
FROM input.landings
