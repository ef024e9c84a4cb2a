-- Error: a row of growth_ranges has one limit only, or range_min_mm above range_max_mm. Give both,
-- or leave both blank to drop the month.
SELECT
    source_file,
    source_row,
    range_min_mm,
    range_max_mm
FROM growth.overrides
WHERE range_min_mm > range_max_mm OR (range_min_mm IS NULL) != (range_max_mm IS NULL)
