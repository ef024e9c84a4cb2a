-- The four gear classes of the Gulf strata.
-- Grain: one row per gear.
SELECT
    gear,  -- Gear class: N (night) or D (day), then the number of nets.
    day_night,  -- day or night.
    nets,  -- Nets towed at once.
    'Smith et al. (2023), table 6.1.' AS source  -- Where the classes come from.
FROM (
    VALUES ('N4', 'night', 4), ('D4', 'day', 4), ('N2', 'night', 2), ('D2', 'day', 2)
) AS classes (gear, day_night, nets)
