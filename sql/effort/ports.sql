-- Each vessel's ports. Shrimpers also anchor at sea by day, but briefly and seldom twice in a place.
-- Grain: one row per vessel_number, latitude, longitude and basis.
-- Optional: input.ports
WITH stays AS (
    SELECT
        runs.vessel_number,
        runs.start_s,
        runs.end_s,
        runs.end_latitude AS latitude,
        runs.end_longitude AS longitude
    FROM effort.runs AS runs
    CROSS JOIN settings.pings AS settings
    WHERE
        runs.state = 'slow'
        -- A vessel that has moved two miles was drifting.
        AND distance_nm(
            runs.start_latitude, runs.start_longitude, runs.end_latitude, runs.end_longitude
        )
        < least(2, settings.still_knots * (runs.end_s - runs.start_s) / 3600)
),

-- Boxes are fitted, removed and switched off at the dock.
silences AS (
    SELECT
        runs.vessel_number,
        runs.start_s AS stops_s,
        runs.end_s AS resumes_s
    FROM effort.runs AS runs
    CROSS JOIN settings.pings AS settings
    WHERE runs.state = 'gap' AND runs.end_s - runs.start_s >= settings.port_stay_hours * 3600
    UNION ALL
    SELECT
        vessel_number,
        max(time_s) AS stops_s,
        min(time_s) AS resumes_s
    FROM effort.waypoints
    GROUP BY vessel_number
),

-- Squares of about a mile.
places AS (
    SELECT
        stays.vessel_number,
        floor(stays.latitude * 50) AS north,
        floor(stays.longitude * 50) AS east,
        avg(stays.latitude) AS latitude,
        avg(stays.longitude) AS longitude,
        max(stays.end_s - stays.start_s) / 3600 AS longest_hours,
        count(stops.stops_s) + count(resumes.resumes_s) AS n_track_ends,
        count(*) AS n_stays,
        count(*) / sum(count(*)) OVER (PARTITION BY stays.vessel_number) AS share_of_stays
    FROM stays
    LEFT JOIN silences AS stops
        ON stays.vessel_number = stops.vessel_number AND stays.end_s = stops.stops_s
    LEFT JOIN silences AS resumes
        ON stays.vessel_number = resumes.vessel_number AND stays.start_s = resumes.resumes_s
    GROUP BY stays.vessel_number, floor(stays.latitude * 50), floor(stays.longitude * 50)
),

own AS (
    SELECT
        places.*,
        CASE
            WHEN places.longest_hours >= settings.port_stay_hours THEN 'long_stay'
            WHEN places.n_stays >= 3 AND places.share_of_stays >= 0.2 THEN 'frequent_stays'
            WHEN places.n_track_ends > 0 THEN 'end_of_track'
        END AS basis
    FROM places
    CROSS JOIN settings.pings AS settings
),

-- The port of three vessels is everyone's.
common AS (
    SELECT
        avg(latitude) AS latitude,
        avg(longitude) AS longitude,
        'other_vessels' AS basis
    FROM own
    WHERE basis IS NOT NULL
    GROUP BY north, east
    HAVING count(*) >= 3
    UNION ALL
    SELECT
        latitude,
        degrees_east(longitude) AS longitude,
        'listed' AS basis
    FROM input.ports
)

SELECT
    vessel_number,
    latitude,  -- Degrees north.
    longitude,  -- Degrees east.
    basis  -- long_stay, frequent_stays, end_of_track, other_vessels, or listed (in input.ports).
FROM own
WHERE basis IS NOT NULL
UNION ALL
SELECT
    vessels.vessel_number,
    common.latitude,
    common.longitude,
    common.basis
FROM common
CROSS JOIN effort.vessels AS vessels
