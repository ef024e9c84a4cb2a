-- The rig of each observed vessel, and of each otter trawler in the gear survey of the same years.
-- Grain: one row per source, vessel_id and year.
SELECT
    'observed' AS source,  -- observed (by observers) or fleet (the gear survey).
    vessel_id,
    year,
    quantile_disc(nets, 0.5) AS nets,  -- Nets towed; for an observed vessel, the median over its tows. NULL if unknown.
    median(headrope_ft) FILTER (headrope_ft > 0) AS headrope_ft,  -- Headrope of one net, feet.
    median(vessel_length_ft) FILTER (vessel_length_ft > 0) AS vessel_length_ft  -- Length of the vessel, feet.
FROM observer.tows
GROUP BY vessel_id, year
UNION ALL
SELECT
    'fleet' AS source,
    vessel_id,
    year,
    nets,
    if(headrope_ft > 0, headrope_ft, NULL) AS headrope_ft,
    if(vessel_length_ft > 0, vessel_length_ft, NULL) AS vessel_length_ft
FROM gear.vessel_years
WHERE
    basis = 'surveyed'
    AND is_otter_trawl
    AND year IN (SELECT observed.year FROM observer.tows AS observed)
