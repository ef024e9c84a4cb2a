-- Why a ping cannot be placed on a track; NULL if it can. A box with no fix reports 0, 0.
CREATE OR REPLACE MACRO ping_fault(vessel_id, ping_time, latitude, longitude) AS
CASE
    WHEN vessel_id IS NULL THEN 'no_vessel'
    WHEN ping_time IS NULL THEN 'no_time'
    WHEN
        latitude IS NULL OR longitude IS NULL
        OR latitude < -90 OR latitude > 90 OR longitude < -180 OR longitude > 360
        OR (latitude = 0 AND longitude = 0)
        THEN 'no_position'
END
