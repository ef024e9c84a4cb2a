-- Sampled observer tows, with their space-time block and their shrimp catch per net.
-- Grain: one row per tow_id.
-- Method: Smith et al. (2023), section 5, screens gear on the three penaeid shrimps together.
WITH shrimp AS (
    SELECT
        catches.tow_id,
        if(count(catches.weight_kg) = count(*), sum(catches.weight_kg), NULL) AS weight_kg
    FROM observer.tow_catch AS catches
    INNER JOIN reference.species AS known ON catches.species = known.species
    WHERE known.is_penaeid
    GROUP BY catches.tow_id
)

SELECT
    tows.tow_id,
    tows.trip_id,
    tows.vessel_id,
    tows.year,
    tows.area,
    tows.depth_zone,
    tows.season,
    tows.year || '-' || tows.area || '-' || tows.depth_zone || '-' || tows.season AS block,  -- Year, area, depth zone and season.
    tows.day_night,
    tows.nets,
    tows.gear,
    tows.hours,
    if(tows.headrope_ft > 0, tows.headrope_ft, NULL) AS headrope_ft,  -- Headrope of one net, feet; NULL if unknown.
    shrimp.weight_kg / tows.nets AS shrimp_kg_per_net  -- Whole weight of penaeid shrimp per net; NULL if a species was not weighed.
FROM observer.tows AS tows
LEFT JOIN shrimp ON tows.tow_id = shrimp.tow_id
WHERE tows.is_sampled
