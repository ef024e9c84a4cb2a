-- The observed tows that are kept, sampled or not, with their strata.
-- Grain: one row per trip_id and tow_number.
-- Method: year and season are those of the start, in local time. Day or night is the sun's at the
-- tow's midpoint: at its position, or at its zone's centre where the position is missing or more
-- than five degrees from there. A tow with no zone needs a position in the Gulf.
WITH sampled AS (
    SELECT
        trip_id,
        tow_number,
        count(*) AS nets_sampled,
        avg(headrope_ft) AS headrope_ft
    FROM observer.flagged_nets
    WHERE is_kept
    GROUP BY trip_id, tow_number
),

placed AS (
    SELECT
        tows.trip_id,
        tows.tow_number,
        tows.stat_zone,
        tows.depth_fm,
        tows.nets,
        times.start_local,
        times.start_utc,
        times.end_utc,
        times.hours,
        times.start_utc + to_seconds(times.hours * 1800) AS middle_utc,
        CASE
            WHEN tows.stat_zone IS NULL
                THEN tows.latitude BETWEEN 18 AND 31 AND tows.longitude BETWEEN -98 AND -80
            ELSE
                abs(tows.latitude - centres.latitude) <= 5
                AND abs(tows.longitude - centres.longitude) <= 5
        END AS has_position,
        CASE
            WHEN has_position THEN is_daylight(middle_utc, tows.latitude, tows.longitude)
            ELSE is_daylight(middle_utc, centres.latitude, centres.longitude)
        END AS is_day,
        CASE WHEN is_day THEN 'day' WHEN NOT is_day THEN 'night' END AS day_night
    FROM observer.flagged_tows AS tows
    INNER JOIN observer.tow_times AS times
        ON tows.trip_id = times.trip_id AND tows.tow_number = times.tow_number
    LEFT JOIN reference.zone_centres AS centres ON tows.stat_zone = centres.stat_zone
    WHERE tows.is_kept
)

SELECT
    key_part(placed.trip_id) || '|' || placed.tow_number AS tow_id,  -- Trip and tow number.
    placed.trip_id,
    placed.tow_number,
    trips.vessel_id,
    year(placed.start_local)::INTEGER AS year,  -- Year in which the tow began.
    placed.start_utc,
    placed.end_utc,
    placed.hours,
    placed.stat_zone,
    zones.area,
    placed.depth_fm,
    depths.depth_zone,
    seasons.season,
    placed.day_night,
    placed.nets,
    classes.gear,
    coalesce(sampled.headrope_ft, trips.headrope_ft) AS headrope_ft,
    trips.vessel_length_ft,
    coalesce(sampled.nets_sampled, 0) AS nets_sampled,  -- Nets with a usable sample.
    sampled.trip_id IS NOT NULL AS is_sampled  -- False if the tow's catch is unknown.
FROM placed
INNER JOIN observer.flagged_trips AS trips ON placed.trip_id = trips.trip_id
INNER JOIN reference.seasons AS seasons ON month(placed.start_local) = seasons.month
LEFT JOIN reference.zone_areas AS zones ON placed.stat_zone = zones.stat_zone
LEFT JOIN reference.depth_zones AS depths
    ON
        zones.area = depths.area
        AND placed.depth_fm > depths.above_fm AND placed.depth_fm <= depths.up_to_fm
LEFT JOIN reference.gear_classes AS classes
    ON placed.day_night = classes.day_night AND placed.nets = classes.nets
LEFT JOIN sampled ON placed.trip_id = sampled.trip_id AND placed.tow_number = sampled.tow_number
ORDER BY placed.trip_id, placed.tow_number
