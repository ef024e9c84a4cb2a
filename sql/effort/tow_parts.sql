-- The hours of each tow by day and by night. A tow of ordinary length goes whole to its midpoint.
-- A longer one is several tows whose haul-backs were not seen, and is split by the sun.
-- Grain: one row per vessel_id, start_time and day_night.
WITH pieces AS (
    SELECT
        tows.*,
        ceil(tows.hours * 6)::INTEGER AS n_pieces,
        unnest(range(ceil(tows.hours * 6)::INTEGER)) AS piece
    FROM effort.tow_strata AS tows
    CROSS JOIN settings.effort AS settings
    WHERE tows.hours > settings.max_whole_tow_hours
),

timed AS (
    SELECT
        *,
        start_time + to_seconds(hours * 3600 * (piece + 0.5) / n_pieces) AS mid_time
    FROM pieces
),

parts AS (
    SELECT
        vessel_id,
        start_time,
        nets,
        CASE WHEN is_daylight(mid_time, latitude, longitude) THEN 'day' ELSE 'night' END
            AS day_night,
        any_value(hours) * count(*) / any_value(n_pieces) AS hours
    FROM timed
    GROUP BY ALL
    UNION ALL
    SELECT
        tows.vessel_id,
        tows.start_time,
        tows.nets,
        tows.day_night,
        tows.hours
    FROM effort.tow_strata AS tows
    CROSS JOIN settings.effort AS settings
    WHERE tows.hours <= settings.max_whole_tow_hours
)

SELECT
    parts.vessel_id,
    parts.start_time,
    parts.day_night,  -- day or night.
    classes.gear,
    parts.hours  -- Hours of the tow in this part.
FROM parts
LEFT JOIN reference.gear_classes AS classes
    ON parts.day_night = classes.day_night AND parts.nets = classes.nets
