-- CPUE anomalies by year. They add up to 0, so all of a species' years must pass the rule.
-- Cells: species, year
-- Labels: unit
-- Contributors: vessels
SELECT
    species,
    year,
    unit,
    mean_anomaly,
    mean_anomaly - mean_anomaly_se AS low,
    mean_anomaly + mean_anomaly_se AS high,
    min(n_vessels) OVER (PARTITION BY species) AS vessels
FROM stratification.year_anomalies
ORDER BY species, year
