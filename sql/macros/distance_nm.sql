-- Nautical miles between two nearby positions given in degrees.
CREATE OR REPLACE MACRO distance_nm(latitude_1, longitude_1, latitude_2, longitude_2) AS
step_nm(latitude_1 * 1e6, longitude_1 * 1e6, latitude_2 * 1e6, longitude_2 * 1e6)
