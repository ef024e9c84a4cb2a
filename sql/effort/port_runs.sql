-- Runs at towing speed that are slow steaming in or near a port.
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

-- A long run that ends far from where it began can meet neither rule.
suspects AS (
    SELECT
        runs.*,
        settings.port_radius_nm,
        runs.end_s - runs.start_s <= settings.port_approach_hours * 3600 AS is_brief
    FROM effort.runs AS runs
    CROSS JOIN settings.pings AS settings
    WHERE
        runs.state = 'towing'
        AND runs.end_s - runs.start_s >= settings.min_tow_minutes * 60
        AND (
            runs.end_s - runs.start_s <= settings.port_approach_hours * 3600
            OR distance_nm(
                runs.start_latitude, runs.start_longitude, runs.end_latitude, runs.end_longitude
            ) < 2 * settings.port_radius_nm
        )
),

nearness AS (
    SELECT
        runs.vessel_number,
        runs.start_s,
        runs.is_brief,
        runs.after_steaming,
        runs.before_steaming,
        distance_nm(runs.start_latitude, runs.start_longitude, ports.latitude, ports.longitude)
        < runs.port_radius_nm AS starts_near,
        distance_nm(runs.end_latitude, runs.end_longitude, ports.latitude, ports.longitude)
        < runs.port_radius_nm AS ends_near,
        distance_nm(runs.latitude, runs.longitude, ports.latitude, ports.longitude)
        < runs.port_radius_nm AS centre_near
    FROM suspects AS runs
    INNER JOIN port_squares AS ports
        ON
            runs.vessel_number = ports.vessel_number
            AND floor(runs.latitude) = ports.north
            AND floor(runs.longitude) = ports.east
)

SELECT
    vessel_number,
    start_s,
    CASE
        WHEN max(starts_near AND ends_near AND centre_near) THEN 'in_port' ELSE 'port_approach'
    END AS rule  -- in_port (all of it is near a port) or port_approach (brief, between a port and steaming).
FROM nearness
WHERE
    (starts_near AND ends_near AND centre_near)
    OR (is_brief AND starts_near AND before_steaming)
    OR (is_brief AND ends_near AND after_steaming)
GROUP BY vessel_number, start_s
