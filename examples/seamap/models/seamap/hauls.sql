-- The kept hauls, each with its survey tow.
-- Grain: one row per haul.
-- Method: a wide depth stratum took several hauls. Those with one label, at most 8 hours apart,
-- form one tow, which takes the identifier of the first.
WITH marked AS (
    SELECT
        *,
        coalesce(
            label IS NOT NULL AND start_utc - lag(start_utc) OVER in_turn <= INTERVAL 8 HOUR, FALSE
        ) AS continues_tow
    FROM seamap.haul_flags
    WHERE rule = 'kept'
    WINDOW in_turn AS (PARTITION BY cruiseid, label ORDER BY start_utc, haul_id)
)

SELECT
    last_value(if(continues_tow, NULL, haul_id) IGNORE NULLS)
        OVER (PARTITION BY cruiseid, label ORDER BY start_utc, haul_id) AS tow_id,  -- Identifier of the tow's first haul.
    stationid,
    year,
    season,
    label,
    start_utc,
    latitude,
    longitude,
    depth_fm,
    stat_zone,
    minutes,
    continues_tow  -- Whether an earlier haul began the tow.
FROM marked
