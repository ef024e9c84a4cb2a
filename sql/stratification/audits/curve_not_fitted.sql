-- Warning: the catch-effort curve could not be fitted. The reason is in
-- stratification.effort_curve.
SELECT reason FROM stratification.effort_curve
WHERE reason IS NOT NULL
