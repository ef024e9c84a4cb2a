-- The lengths from break to break around each observed mode, the breaks included. Bhattacharya's
-- method seeks one normal curve in each.
-- Grain: one row per observed mode_id.
SELECT
    modes.mode_id,
    modes.series,
    modes.sample_date,
    classes.origin_mm
    + (coalesce(breaks.first_clear_class, histograms.first_class) - 1) * classes.class_width_mm AS from_mm,  -- Lower edge.
    classes.origin_mm
    + (coalesce(breaks.last_clear_class, histograms.last_class) + 2) * classes.class_width_mm AS to_mm  -- Upper edge.
FROM growth.modes AS modes
INNER JOIN growth.breaks AS breaks ON modes.mode_id = breaks.mode_id
INNER JOIN growth.histograms AS histograms ON modes.histogram_id = histograms.histogram_id
INNER JOIN growth.series AS classes ON modes.series = classes.series
WHERE modes.replicate = 0
