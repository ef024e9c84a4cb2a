-- SEAMAP's federal summer and fall groundfish stations, from the agency's tables.
-- Grain: one row per tow_id.
WITH summed AS (
    SELECT
        tow_id,
        if(count(minutes) = count(*), sum(minutes), NULL) AS tow_minutes,
        round(avg(depth_fm), 1) AS depth_fm,
        least(greatest(floor(round(avg(depth_fm), 1) / 5) * 5, 5), 45)::INTEGER AS from_fm
    FROM seamap.hauls
    GROUP BY tow_id
)

SELECT
    'SEAMAP' AS survey,  -- Name of the survey.
    first_haul.tow_id,
    first_haul.year,
    (first_haul.start_utc - INTERVAL 5 HOUR)::DATE AS date,  -- Day of the first haul, Central daylight time.
    first_haul.season,
    month(date) AS month,  -- Month of that day.
    summed.tow_minutes,  -- Minutes fished in all the tow's hauls.
    CASE
        WHEN summed.depth_fm IS NOT NULL
            THEN
                printf('%02d-%02d', summed.from_fm, if(summed.from_fm = 45, 60, summed.from_fm + 5))
    END AS depth_zone,  -- Nine classes of fathoms, lower limit included. The outer two are open.
    first_haul.stat_zone,
    CASE
        WHEN regexp_matches(first_haul.label, '^[A-Z]D\d') THEN 'day'
        WHEN regexp_matches(first_haul.label, '^[A-Z]N\d') THEN 'night'
        WHEN is_daylight(first_haul.start_utc, first_haul.latitude, first_haul.longitude) THEN 'day'
        WHEN first_haul.start_utc IS NOT NULL THEN 'night'
    END AS time_of_day,  -- From the station label, or else from the sun.
    first_haul.latitude,
    first_haul.longitude,
    summed.depth_fm  -- Mean depth of the hauls, fathoms.
FROM seamap.hauls AS first_haul
INNER JOIN summed ON first_haul.tow_id = summed.tow_id
WHERE NOT first_haul.continues_tow
