-- Steps between pings on a systematic sample of whole days, to which the limits are fitted.
-- A short track is taken whole. Sampling spares a second sort of every ping.
-- Grain: one row per vessel_number, step_minutes and knots.
WITH steps AS (
    SELECT
        vessel_number,
        latitude,
        longitude,
        time_s - lag(time_s) OVER track AS step_s,
        lag(latitude) OVER track AS last_latitude,
        lag(longitude) OVER track AS last_longitude
    FROM effort.positions
    WHERE cast(floor(time_s / 86400) AS INTEGER) % sample_every_days = 0
    WINDOW track AS (PARTITION BY vessel_number ORDER BY time_s, latitude, longitude)
),

binned AS (
    SELECT
        vessel_number,
        step_s,
        cast(floor(step_s / 60 + 0.5) AS INTEGER) AS step_minutes,
        floor(
            distance_nm(last_latitude, last_longitude, latitude, longitude)
            * 3600 / nullif(step_s, 0) * 20 + 0.5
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
