-- Each vessel's ports. Shrimpers also anchor at sea by day, but briefly and seldom twice in a place.
-- Grain: one row per vessel_number and port.
-- Optional: input.ports
WITH tracks AS (
    SELECT
        vessel_number,
        min(time_s) AS first_s,
        max(time_s) AS last_s
    FROM effort.waypoints
    GROUP BY vessel_number
),

stays AS (
    SELECT
        runs.vessel_number,
        runs.end_latitude AS latitude,
        runs.end_longitude AS longitude,
        floor(runs.end_latitude * 50) AS north,
        floor(runs.end_longitude * 50) AS east,
        (runs.end_s - runs.start_s) / 3600 AS hours,
        runs.start_s = tracks.first_s OR runs.end_s = tracks.last_s AS at_end_of_track
    FROM effort.runs AS runs
    INNER JOIN tracks ON runs.vessel_number = tracks.vessel_number
    CROSS JOIN settings.pings AS settings
    WHERE
        runs.state = 'slow'
        -- A vessel that has moved two miles was drifting.
        AND distance_nm(
            runs.start_latitude, runs.start_longitude, runs.end_latitude, runs.end_longitude
        ) < least(2, settings.still_knots * (runs.end_s - runs.start_s) / 3600)
),

-- Squares of about a mile.
places AS (
    SELECT
        vessel_number,
        avg(latitude) AS latitude,
        avg(longitude) AS longitude,
        max(hours) AS longest_hours,
        max(at_end_of_track) AS at_end_of_track,
        count(*) AS n_stays,
        count(*) / sum(count(*)) OVER (PARTITION BY vessel_number) AS share_of_stays
    FROM stays
    GROUP BY vessel_number, north, east
),

found AS (
    SELECT
        places.vessel_number,
        places.latitude,
        places.longitude,
        CASE
            WHEN places.longest_hours >= settings.port_stay_hours THEN 'long_stay'
            WHEN places.n_stays >= 3 AND places.share_of_stays >= 0.2 THEN 'frequent_stays'
            WHEN places.at_end_of_track THEN 'end_of_track'
        END AS basis
    FROM places
    CROSS JOIN settings.pings AS settings
)

SELECT
    vessel_number,
    latitude,  -- Degrees north.
    longitude,  -- Degrees east.
    basis  -- long_stay, frequent_stays, end_of_track, or listed (in input.ports).
FROM found
WHERE basis IS NOT NULL
UNION ALL
SELECT
    vessels.vessel_number,
    listed.latitude,
    degrees_east(listed.longitude) AS longitude,
    'listed' AS basis
FROM input.ports AS listed
CROSS JOIN effort.vessels AS vessels
