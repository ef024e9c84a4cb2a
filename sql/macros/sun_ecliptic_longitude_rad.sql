-- The sun's longitude on the ecliptic, in radians: its mean longitude, plus two terms in its mean
-- anomaly for the eccentricity of the earth's orbit.
CREATE OR REPLACE MACRO sun_ecliptic_longitude_rad(n_days) AS radians(
    280.460 + 0.9856474 * n_days
    + 1.915 * sin(radians(357.528 + 0.9856003 * n_days))
    + 0.020 * sin(2 * radians(357.528 + 0.9856003 * n_days))
)
