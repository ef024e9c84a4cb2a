-- Nautical miles between two nearby positions given in millionths of a degree, on a plane that
-- touches the globe between them. Within 0.01% of the great circle for steps of up to 30 miles.
-- The constants are the miles in such a millionth, and half the radians in one.
CREATE OR REPLACE MACRO step_nm(north_1, east_1, north_2, east_2) AS
60.04e-6 * hypotenuse(
    cast(north_2 - north_1 AS double),
    (180000000 - abs(180000000 - abs(east_2 - east_1))) * cos((north_1 + north_2) * 8.72664626e-9)
)
