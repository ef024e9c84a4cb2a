-- The fitted catch-effort curve.
-- Contributors: vessels
-- Labels: reason
SELECT
    plateau_hours,
    r_squared,
    reason,
    n_vessels AS vessels
FROM stratification.effort_curve
