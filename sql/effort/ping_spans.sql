-- The periods that the pings cover. Four weeks with no ping from any vessel end one.
-- Grain: one row per first_date.
WITH days AS (
    SELECT
        ping_date,
        ping_date - lag(ping_date) OVER (ORDER BY ping_date) > 28 AS is_first
    FROM effort.ping_days
    WHERE fault IS NULL
    GROUP BY ping_date
),

numbered AS (
    SELECT
        ping_date,
        count(*) FILTER (WHERE is_first) OVER (ORDER BY ping_date) AS span_number
    FROM days
)

SELECT
    min(ping_date) AS first_date,  -- First day with a ping, UTC.
    max(ping_date) AS last_date,  -- Last day with a ping, UTC.
    count(*) >= 28 AS is_long  -- Whether 28 days have pings. Fewer may be chosen trips, whose ends cut nothing off.
FROM numbered
GROUP BY span_number
