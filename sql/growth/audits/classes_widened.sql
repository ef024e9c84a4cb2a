-- Warning: lengths were measured too finely for modes to show, and were put in wider classes: see
-- growth.series. Set growth.class_width_mm to choose the width.
SELECT
    classes.series,
    classes.class_width_mm
FROM growth.series AS classes
INNER JOIN settings.growth AS options ON options.class_width_mm IS NULL
WHERE classes.class_width_mm > classes.step_mm
