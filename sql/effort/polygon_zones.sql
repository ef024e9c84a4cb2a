-- The polygon that holds each tow whose pings name no zone.
-- Grain: one row per vessel_id and start_time.
-- Method: a point is inside if a line due east from it crosses an odd number of edges.
WITH edges AS (
    SELECT
        *,
        floor(min(least(longitude_1, longitude_2)) OVER (PARTITION BY polygon))::INTEGER AS west
    FROM effort.zone_edges
),

-- Each edge is filed under the strips, 0.02 by 1 degree, from which such a line could meet it.
edge_rows AS (
    SELECT
        *,
        unnest(generate_series(
            floor(least(latitude_1, latitude_2) * 50)::INTEGER,
            floor(greatest(latitude_1, latitude_2) * 50)::INTEGER
        )) AS strip_north
    FROM edges
    WHERE latitude_1 <> latitude_2
),

edge_strips AS (
    SELECT
        *,
        unnest(generate_series(west, floor(greatest(longitude_1, longitude_2))::INTEGER))
            AS strip_east
    FROM edge_rows
),

inside AS (
    SELECT
        tows.vessel_id,
        tows.start_time,
        edges.stat_zone
    FROM effort.tow_midpoints AS tows
    INNER JOIN edge_strips AS edges
        ON
            floor(tows.latitude * 50) = edges.strip_north
            AND floor(tows.longitude) = edges.strip_east
    WHERE
        tows.stat_zone IS NULL
        AND (edges.latitude_1 > tows.latitude) <> (edges.latitude_2 > tows.latitude)
        AND tows.longitude < edges.longitude_1
        + (edges.longitude_2 - edges.longitude_1) * (tows.latitude - edges.latitude_1)
        / (edges.latitude_2 - edges.latitude_1)
    GROUP BY tows.vessel_id, tows.start_time, edges.polygon, edges.stat_zone
    HAVING count(*) % 2 = 1
)

SELECT
    vessel_id,
    start_time,
    min(stat_zone) AS stat_zone  -- Statistical zone; the lowest, where polygons overlap.
FROM inside
GROUP BY vessel_id, start_time
