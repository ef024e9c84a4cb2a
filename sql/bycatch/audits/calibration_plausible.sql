-- Warning: reported and predicted shrimp landings differ by more than a factor of two, so
-- bycatch_calibrated is doubtful. Check their units, and that they cover the same fleet.
-- Needs: bycatch.cross_check
SELECT DISTINCT year
FROM bycatch.calibration
WHERE factor NOT BETWEEN 0.5 AND 2
