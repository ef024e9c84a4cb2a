-- Depth from the grid, for each tow whose pings carry none.
-- Grain: one row per vessel_id and start_time.
-- Method: the nearest cell of water, since a coarse grid shows inshore grounds as land.
-- Optional: input.depth_grid
WITH cells AS (
    SELECT
        latitude,
        degrees_east(longitude) AS longitude,
        depth_m
    FROM input.depth_grid
),

intervals AS (
    SELECT
        latitude - lag(latitude) OVER (PARTITION BY longitude ORDER BY latitude) AS north_step,
        longitude - lag(longitude) OVER (PARTITION BY latitude ORDER BY longitude) AS east_step
    FROM cells
),

spacing AS (
    SELECT
        coalesce(quantile_disc(north_step, 0.5), quantile_disc(east_step, 0.5)) AS height,
        coalesce(quantile_disc(east_step, 0.5), quantile_disc(north_step, 0.5)) AS width
    FROM intervals
),

-- A cell is filed under the four squares that meet at the lattice point nearest to it, on a
-- lattice of twice the spacing. Those hold every position within one cell of its centre.
water AS (
    SELECT
        cells.latitude,
        cells.longitude,
        cells.depth_m,
        floor(cells.latitude / spacing.height / 2 + north.shift) AS north,
        floor(cells.longitude / spacing.width / 2 + east.shift) AS east
    FROM cells
    CROSS JOIN spacing
    CROSS JOIN (VALUES (-0.5), (0.5)) AS north (shift)
    CROSS JOIN (VALUES (-0.5), (0.5)) AS east (shift)
    WHERE cells.depth_m > 0
)

SELECT
    tows.vessel_id,
    tows.start_time,
    arg_min(
        water.depth_m,
        (distance_nm(tows.latitude, tows.longitude, water.latitude, water.longitude), water.depth_m)
    ) / 1.8288 AS depth_fm  -- Water depth, fathoms.
FROM effort.tow_midpoints AS tows
CROSS JOIN spacing
INNER JOIN water
    ON
        floor(tows.latitude / spacing.height / 2) = water.north
        AND floor(tows.longitude / spacing.width / 2) = water.east
WHERE
    tows.depth_fm IS NULL
    AND abs(tows.latitude - water.latitude) <= spacing.height
    AND abs(tows.longitude - water.longitude) <= spacing.width
GROUP BY tows.vessel_id, tows.start_time
