-- Error: growth.area_weights gives no positive number for an area of length_frequency, or a row has
-- no area. Give every area a weight, or leave the setting out.
SELECT DISTINCT area
FROM growth.station_weights
WHERE weight IS NULL
