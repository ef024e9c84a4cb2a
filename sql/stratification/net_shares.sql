-- The share of vessels that tow two nets, among the observed and in the fleet.
-- Grain: one row per source and year. A NULL year stands for all years.
SELECT
    source,
    year,  -- Calendar year; NULL for all years, in which a vessel counts once for each of its years.
    count(*) AS n_vessel_years,  -- Vessel-years whose number of nets is known.
    count(DISTINCT vessel_id) AS n_vessels,  -- Vessels among them.
    count(DISTINCT vessel_id) FILTER (nets = 2) AS n_two_net_vessels,  -- Vessels that towed two nets.
    count(*) FILTER (nets = 2) / count(*) AS two_net_share  -- Share of the vessel-years with two nets.
FROM stratification.vessels
WHERE nets IS NOT NULL
GROUP BY GROUPING SETS ((source, year), (source))
