-- Warning: some runs that start, end and are halfway through near one port count as tows, being
-- longer than pings.port_run_hours. If they are harbour traffic, raise that setting.
WITH loops AS (
    SELECT
        tows.*,
        vessels.vessel_number,
        settings.port_radius_nm
    FROM effort.tows AS tows
    INNER JOIN effort.vessels AS vessels ON tows.vessel_id = vessels.vessel_id
    CROSS JOIN settings.pings AS settings
    WHERE
        distance_nm(
            tows.start_latitude, tows.start_longitude, tows.end_latitude, tows.end_longitude
        ) < 2 * settings.port_radius_nm
)

SELECT DISTINCT
    loops.vessel_id,
    loops.start_time,
    loops.hours
FROM loops
INNER JOIN effort.tow_midpoints AS middles
    ON loops.vessel_id = middles.vessel_id AND loops.start_time = middles.start_time
INNER JOIN effort.ports AS ports ON loops.vessel_number = ports.vessel_number
WHERE
    greatest(
        distance_nm(loops.start_latitude, loops.start_longitude, ports.latitude, ports.longitude),
        distance_nm(middles.latitude, middles.longitude, ports.latitude, ports.longitude),
        distance_nm(loops.end_latitude, loops.end_longitude, ports.latitude, ports.longitude)
    ) < loops.port_radius_nm
