-- Height of the sun's centre above the horizon, in degrees, with no refraction.
-- Method: the Astronomical Almanac's low-precision formulas, good to about 0.01 degree from 1950
-- to 2050. The time is UTC, and west longitude is negative.
CREATE OR REPLACE MACRO sun_elevation_deg(utc_time, latitude, longitude) AS
sun_elevation_from_longitude_deg(
    days_from_j2000(utc_time),
    sun_ecliptic_longitude_rad(days_from_j2000(utc_time)),
    latitude,
    longitude
)
