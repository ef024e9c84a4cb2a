-- Warning: with so low a steepness, steady fishing at the default overfishing threshold would leave
-- the assessed stock overfished. Raise reference_points.spr_target, or set reference_points.mfmt.
SELECT
    fitted.value AS steepness,
    (4 * fitted.value * thresholds.spr_target - (1 - fitted.value))
    / (5 * fitted.value - 1) AS share_of_unfished
FROM assessment.parameters AS fitted
CROSS JOIN assessment.reference_points AS thresholds
WHERE
    fitted.parameter = 'steepness' AND starts_with(thresholds.mfmt_source, 'default')
    AND share_of_unfished < thresholds.msst_t / thresholds.unfished_spawning_biomass_t
