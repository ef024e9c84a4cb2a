-- CPUE anomalies by year. Years can be pooled where these stay near 0.
-- Grain: one row per species and year.
SELECT
    species,
    unit,
    year,
    count(*) AS n_cells,  -- Well-sampled cells.
    len(list_distinct(flatten(list(vessel_ids)))) AS n_vessels,  -- Vessels observed in them.
    avg(anomaly) AS mean_anomaly,  -- Mean over the cells of the catch per hour less the cell's mean.
    stddev_samp(anomaly) / sqrt(count(*)) AS mean_anomaly_se  -- Its standard error among cells; NULL for one cell.
FROM stratification.year_cells
GROUP BY species, unit, year
