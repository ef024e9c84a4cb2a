-- Brief runs at towing speed that are slow steaming in or near a port.
-- Grain: one row per vessel_number and start_s.
WITH shifts AS (
    SELECT -1 AS shift
    UNION ALL
    SELECT 0 AS shift
    UNION ALL
    SELECT 1 AS shift
),

-- A position is compared only with the ports in its own quarter-degree square and the eight around.
port_squares AS (
    SELECT
        ports.vessel_number,
        ports.latitude,
        ports.longitude,
        floor(ports.latitude * 4) + north.shift AS north,
        floor(ports.longitude * 4) + east.shift AS east
    FROM effort.ports AS ports
    CROSS JOIN shifts AS north
    CROSS JOIN shifts AS east
),

brief AS (
    SELECT
        runs.*,
        settings.port_radius_nm
    FROM effort.runs AS runs
    CROSS JOIN settings.pings AS settings
    WHERE
        runs.state = 'towing'
        AND runs.end_s - runs.start_s >= settings.min_tow_minutes * 60
        AND runs.end_s - runs.start_s <= settings.port_run_hours * 3600
),

-- Each end of a run, with whether the vessel was steaming at the other.
run_ends AS (
    SELECT
        vessel_number,
        start_s,
        port_radius_nm,
        'start' AS run_end,
        start_latitude AS latitude,
        start_longitude AS longitude,
        before_steaming AS joins_steaming
    FROM brief
    UNION ALL
    SELECT
        vessel_number,
        start_s,
        port_radius_nm,
        'end' AS run_end,
        end_latitude AS latitude,
        end_longitude AS longitude,
        after_steaming AS joins_steaming
    FROM brief
)

SELECT
    ends.vessel_number,
    ends.start_s,
    CASE
        WHEN min(ends.run_end) <> max(ends.run_end) THEN 'in_port' ELSE 'port_approach'
    END AS rule  -- in_port (both ends are near a port) or port_approach (it joins a port to steaming).
FROM run_ends AS ends
INNER JOIN port_squares AS ports
    ON
        ends.vessel_number = ports.vessel_number
        AND floor(ends.latitude * 4) = ports.north
        AND floor(ends.longitude * 4) = ports.east
WHERE
    distance_nm(ends.latitude, ends.longitude, ports.latitude, ports.longitude)
    < ends.port_radius_nm
GROUP BY ends.vessel_number, ends.start_s
HAVING min(ends.run_end) <> max(ends.run_end) OR max(ends.joins_steaming)
