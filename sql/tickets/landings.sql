-- The tickets in the shape of the landings table: all gears, inshore and offshore.
-- Grain: one row per kept row of input.trip_tickets.
-- Stored as: view
SELECT
    year(unload_date)::INTEGER AS year,  -- Year of unloading.
    month(unload_date)::INTEGER AS month,  -- Month of unloading.
    species,
    tail_lb AS pounds,  -- Pounds of tails.
    count_min,
    count_max,
    count_category,
    category_factor,
    CASE WHEN stat_zone < 0 THEN NULL ELSE stat_zone END AS stat_zone,  -- Statistical zone; NULL for a negative code.
    NULL::VARCHAR AS depth_zone,  -- Unknown: tickets carry no depth.
    1::DOUBLE AS trips,  -- Each row is one trip's landing of its category.
    vessel_id,
    dealer_id,
    source_file,
    source_row
FROM tickets.records
