-- The sun's elevation, in degrees, from its longitude on the ecliptic: the product of the unit
-- vectors to the sun and to the zenith. 23.439 degrees is the tilt of the earth's axis, and
-- 280.46061837 + 360.98564736629 n_days is the sidereal time at Greenwich, in degrees.
CREATE OR REPLACE MACRO sun_elevation_from_longitude_deg(n_days, sun_rad, latitude, longitude) AS
degrees(asin(
    round(
        sin(radians(latitude)) * sin(radians(23.439)) * sin(sun_rad)
        + cos(radians(latitude)) * (
            cos(radians(280.46061837 + 360.98564736629 * n_days + longitude)) * cos(sun_rad)
            + sin(radians(280.46061837 + 360.98564736629 * n_days + longitude))
            * cos(radians(23.439)) * sin(sun_rad)
        ),
        12
    )
))
