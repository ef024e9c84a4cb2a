-- Warning: some tickets name no Gulf statistical zone. Their effort is put in the areas where
-- tracked vessels towed. See effort.expansions.
SELECT
    year,
    season,
    fleet,
    fleet_lb
FROM effort.expansions
WHERE area IS NULL
