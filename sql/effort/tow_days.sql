-- The first day on which each tow's catch could have been unloaded. A vessel that tows until after
-- 10 pm unloaded earlier that day, if at all: in its longest break from towing since 6 am.
-- Grain: one row per vessel_id and start_time.
-- Stored as: view
WITH breaks AS (
    SELECT
        tows.vessel_id,
        tows.start_time,
        tows.local_date,
        timezone(observer.time_zone, timezone('UTC', tows.end_time)) AS local_end,
        tows.start_time - greatest(
            lag(tows.end_time) OVER (PARTITION BY tows.vessel_id ORDER BY tows.start_time),
            timezone('UTC', timezone(observer.time_zone, tows.local_date + INTERVAL 6 HOUR))
        ) AS break_before
    FROM effort.tow_strata AS tows
    CROSS JOIN settings.observer AS observer
)

SELECT
    vessel_id,
    start_time,
    CASE
        WHEN
            max(local_end) OVER same_day > local_date + INTERVAL 22 HOUR
            AND start_time >= arg_max(start_time, (break_before, start_time)) OVER same_day
            THEN local_date + 1
        ELSE local_date
    END AS earliest_unload_date  -- The day on which the tow began, or the next.
FROM breaks
WINDOW same_day AS (PARTITION BY vessel_id, local_date)
