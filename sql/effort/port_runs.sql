-- Brief runs at towing speed that are slow steaming in or near a port.
-- Grain: one row per such run.
WITH shifts AS (
    SELECT -1 AS shift
    UNION ALL
    SELECT 0 AS shift
    UNION ALL
    SELECT 1 AS shift
),

-- A run is compared only with the ports in its own degree square and the eight around it.
port_squares AS (
    SELECT
        ports.vessel_number,
        ports.latitude,
        ports.longitude,
        floor(ports.latitude) + north.shift AS north,
        floor(ports.longitude) + east.shift AS east
    FROM effort.ports AS ports
    CROSS JOIN shifts AS north
    CROSS JOIN shifts AS east
),

nearness AS (
    SELECT
        runs.vessel_number,
        runs.start_s,
        runs.after_steaming,
        runs.before_steaming,
        distance_nm(runs.start_latitude, runs.start_longitude, ports.latitude, ports.longitude)
        < settings.port_radius_nm AS starts_near,
        distance_nm(runs.end_latitude, runs.end_longitude, ports.latitude, ports.longitude)
        < settings.port_radius_nm AS ends_near
    FROM effort.runs AS runs
    INNER JOIN port_squares AS ports
        ON
            runs.vessel_number = ports.vessel_number
            AND floor(runs.start_latitude) = ports.north
            AND floor(runs.start_longitude) = ports.east
    CROSS JOIN settings.pings AS settings
    WHERE
        runs.state = 'towing'
        AND runs.end_s - runs.start_s
        BETWEEN settings.min_tow_minutes * 60 AND settings.port_run_hours * 3600
)

SELECT
    vessel_number,
    start_s,
    CASE
        WHEN max(starts_near AND ends_near) THEN 'in_port' ELSE 'port_approach'
    END AS rule  -- in_port (both ends are near a port) or port_approach (it joins a port to steaming).
FROM nearness
WHERE (starts_near AND (ends_near OR before_steaming)) OR (ends_near AND after_steaming)
GROUP BY vessel_number, start_s
