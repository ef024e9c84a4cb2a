-- True from sunrise to sunset, as almanacs define them: the sun's upper edge is on the horizon
-- when its centre is 0.833 degree below it, after refraction.
CREATE OR REPLACE MACRO is_daylight(utc_time, latitude, longitude) AS
sun_elevation_deg(utc_time, latitude, longitude) > -0.833
