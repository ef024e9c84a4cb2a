-- Warning: no cell was sampled well enough, in enough years, to look for year effects in a
-- species' catch rate. See stratification.anomaly_tows and stratification.anomaly_years.
SELECT DISTINCT catches.species
FROM stratification.catches AS catches
ANTI JOIN stratification.year_anomalies AS anomalies ON catches.species = anomalies.species
