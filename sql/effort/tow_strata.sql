-- The stratum of each tow. As in the observer records, a tow belongs whole to one stratum.
-- For fleet effort, effort.tow_parts splits the long ones between day and night.
-- Grain: one row per vessel_id and start_time.
-- Method: Smith et al. (2023) strata, at the tow's midpoint.
WITH timed AS (
    SELECT
        places.*,
        places.start_time + (places.end_time - places.start_time) / 2 AS mid_time,
        timezone(observer.time_zone, timezone('UTC', places.start_time))::DATE AS local_date
    FROM effort.tow_places AS places
    CROSS JOIN settings.observer AS observer
),

usual_rig AS (
    SELECT mode(nets ORDER BY nets DESC) AS nets
    FROM gear.vessel_years
    WHERE is_otter_trawl AND basis = 'surveyed'
),

rigged AS (
    SELECT
        timed.*,
        CASE
            WHEN is_daylight(timed.mid_time, timed.latitude, timed.longitude) THEN 'day' ELSE
                'night'
        END AS day_night,
        coalesce(rigs.nets, usual_rig.nets) AS nets,
        CASE
            WHEN rigs.nets IS NOT NULL THEN 'vessel'
            WHEN usual_rig.nets IS NOT NULL THEN 'fleet'
        END AS nets_basis
    FROM timed
    CROSS JOIN usual_rig
    LEFT JOIN gear.vessel_years AS rigs
        ON timed.vessel_id = rigs.vessel_id AND year(timed.local_date) = rigs.year
)

SELECT
    tows.vessel_id,
    tows.start_time,
    tows.end_time,
    tows.hours,
    tows.latitude,
    tows.longitude,
    tows.local_date,  -- Day on which the tow began, in observer.time_zone.
    year(tows.local_date)::INTEGER AS year,  -- Calendar year of that day.
    seasons.season,
    tows.stat_zone,
    tows.zone_basis,
    areas.area,
    tows.depth_fm,
    tows.depth_basis,
    depths.depth_zone,
    tows.day_night,  -- day or night, by the sun at the midpoint of the tow.
    tows.nets,  -- Nets towed.
    tows.nets_basis,  -- vessel (its own gear survey) or fleet (the commonest rig in the survey).
    classes.gear
FROM rigged AS tows
INNER JOIN reference.seasons AS seasons ON month(tows.local_date) = seasons.month
LEFT JOIN reference.zone_areas AS areas ON tows.stat_zone = areas.stat_zone
LEFT JOIN reference.depth_zones AS depths
    ON
        areas.area = depths.area
        AND tows.depth_fm > depths.above_fm
        AND tows.depth_fm <= depths.up_to_fm
LEFT JOIN reference.gear_classes AS classes
    ON tows.day_night = classes.day_night AND tows.nets = classes.nets
