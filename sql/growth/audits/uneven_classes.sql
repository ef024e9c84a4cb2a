-- Warning: the loaded lengths do not fall evenly into the length classes, which can shift means and
-- make false modes. Check the lengths, or set growth.class_width_mm to a multiple of their spacing.
SELECT DISTINCT
    samples.series,
    samples.length_mm
FROM ready.length_frequency AS samples
INNER JOIN growth.series AS classes ON samples.series = classes.series
WHERE
    classes.class_width_mm < 10 * classes.step_mm
    AND (
        abs(((samples.length_mm - classes.origin_mm) / classes.step_mm + 1) % 1 - 0.5) > 0.1
        OR abs((classes.class_width_mm / classes.step_mm + 0.5) % 1 - 0.5) > 0.001
    )
