-- Steps between pings on a systematic sample of whole days, to which the limits are fitted.
-- A short track is taken whole. Sampling spares a second sort of every ping.
-- Grain: one row per vessel_number, step_minutes and knots.
WITH steps AS (
    SELECT
        vessel_number,
        north,
        east,
        time_s - lag(time_s) OVER track AS step_s,
        lag(north) OVER track AS last_north,
        lag(east) OVER track AS last_east
    FROM effort.positions
    WHERE cast(floor(time_s / 86400) AS INTEGER) % sample_every_days = 0
    WINDOW track AS (PARTITION BY vessel_number ORDER BY time_s, north, east)
),

binned AS (
    SELECT
        vessel_number,
        step_s,
        cast(floor(step_s / 60 + 0.5) AS INTEGER) AS step_minutes,
        floor(
            step_nm(last_north, last_east, north, east) * 3600 / nullif(step_s, 0) * 20 + 0.5
        ) / 20 AS knots
    FROM steps
    -- Beyond two hours a step says nothing of speed.
    WHERE step_s BETWEEN 1 AND 7500
)

SELECT
    vessel_number,
    step_minutes,  -- Length of the step, to the nearest minute.
    knots,  -- Speed over ground, to the nearest 0.05 knot.
    count(*) AS n_steps,  -- Steps sampled.
    sum(step_s) / 3600 AS hours  -- Their total length.
FROM binned
GROUP BY vessel_number, step_minutes, knots
