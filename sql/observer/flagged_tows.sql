-- Every observed tow with missing-value codes recoded, and the rule that caught it.
-- Grain: one row per trip_id and tow_number.
-- Method: where two tows overlap, nothing tells which is wrong, so both are excluded from catch
-- rates. The time that they cover still counts in the trip's hours.
WITH recoded AS (
    SELECT
        tows.source_file,
        tows.source_row,
        tows.trip_id,
        tows.tow_number,
        tows.latitude,
        tows.longitude,
        trips.surveyed_nets,
        times.start_utc,
        times.end_utc,
        times.is_year_repaired,
        times.is_past_midnight,
        zones.stat_zone,
        CASE
            WHEN tows.depth_fm > 0 AND tows.depth_fm <= config.max_depth_fm THEN tows.depth_fm
        END AS depth_fm,
        -- No trawler tows more than eight nets; 9 and 99 are codes.
        CASE WHEN tows.nets BETWEEN 1 AND 8 THEN tows.nets END AS recorded_nets,
        CASE
            WHEN NOT trips.is_kept THEN 'trip excluded'
            WHEN times.hours IS NULL THEN 'no start or end'
            WHEN times.is_outside_trip THEN 'date outside its trip'
            WHEN times.hours <= 0 OR times.hours > config.max_tow_hours THEN 'impossible duration'
        END AS time_rule
    FROM input.observer_tows AS tows
    INNER JOIN observer.flagged_trips AS trips ON tows.trip_id = trips.trip_id
    INNER JOIN observer.tow_times AS times
        ON tows.trip_id = times.trip_id AND tows.tow_number = times.tow_number
    CROSS JOIN settings.observer AS config
    LEFT JOIN reference.zone_areas AS zones ON tows.stat_zone = zones.stat_zone
),

compared AS (
    SELECT
        *,
        max(end_utc) OVER (
            PARTITION BY trip_id, time_rule ORDER BY start_utc, end_utc, tow_number
            ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
        ) AS earlier_end_utc,
        lead(start_utc) OVER (
            PARTITION BY trip_id, time_rule ORDER BY start_utc, end_utc, tow_number
        ) AS next_start_utc,
        min(recorded_nets) OVER (PARTITION BY trip_id) AS fewest_nets,
        max(recorded_nets) OVER (PARTITION BY trip_id) AS most_nets
    FROM recoded
)

SELECT
    source_file,
    source_row,
    trip_id,
    tow_number,
    stat_zone,  -- Statistical zone; NULL if it is not a Gulf zone.
    depth_fm,
    latitude,
    longitude,
    coalesce(
        recorded_nets,
        CASE
            WHEN fewest_nets IS NULL THEN surveyed_nets WHEN fewest_nets = most_nets THEN most_nets
        END
    ) AS nets,  -- Nets towed: as recorded, else as in all the trip's other tows, else as surveyed.
    CASE
        WHEN time_rule IS NULL
            THEN greatest(epoch(end_utc) - epoch(greatest(start_utc, earlier_end_utc)), 0) / 3600
    END AS added_hours,  -- Hours that no earlier tow of the trip covers; NULL if unknown.
    CASE
        WHEN time_rule IS NOT NULL THEN time_rule
        WHEN start_utc < earlier_end_utc OR end_utc > next_start_utc THEN 'overlaps another tow'
        WHEN is_year_repaired THEN 'year repaired'
        WHEN is_past_midnight THEN 'end moved past midnight'
        WHEN recorded_nets IS NULL AND nets IS NOT NULL THEN 'nets filled in'
        WHEN
            stat_zone IS NULL OR depth_fm IS NULL OR nets IS NULL
            THEN 'zone, depth or nets unknown'
        ELSE 'as recorded'
    END AS rule,  -- The first rule that caught the tow.
    time_rule IS NULL AND rule != 'overlaps another tow' AS is_kept  -- False if it is excluded.
FROM compared
