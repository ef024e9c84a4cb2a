-- Landings by count category: none, since only curves fitted elsewhere are loaded.
-- Grain: one row per landing record.
-- Needs: input.landings_curves
-- Optional: input.landings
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
    stat_zone,
    depth_zone,
    trips,
    vessel_id,
    dealer_id,
    source_file,
    source_row
FROM input.landings
WHERE FALSE
