-- Headrope by vessel length, from the gear survey, or else from the observed vessels.
-- Cells: rig, length_ft
-- Labels: source
-- Contributors: vessels
SELECT
    nets || ' nets' AS rig,
    (from_ft + to_ft) / 2 AS length_ft,
    source,
    mean_headrope_ft,
    mean_headrope_ft - mean_headrope_se AS low,
    mean_headrope_ft + mean_headrope_se AS high,
    n_vessels AS vessels
FROM stratification.headropes
QUALIFY source = min(source) OVER ()
ORDER BY rig, length_ft
