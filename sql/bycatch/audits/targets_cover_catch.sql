-- Warning: over 5% of the predicted shrimp is caught during effort aimed at another species, and
-- the cross-check leaves it out. That inflates bycatch_calibrated: set bycatch.cross_check_rate
-- to penaeid.
SELECT year
FROM bycatch.gap
WHERE targeting_lb > 0.05 * (predicted_lb + targeting_lb)
