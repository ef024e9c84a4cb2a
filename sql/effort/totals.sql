-- Hours towed each year, with a standard error that allows for the vessels that cells share.
-- Grain: one row per year and fleet.
WITH vessels AS (
    SELECT
        year,
        fleet,
        vessel_id,
        sum(effort_hours) AS effort_hours,
        sum_if_known(influence_hours) AS influence_hours
    FROM effort.influences
    GROUP BY GROUPING SETS ((year, fleet, vessel_id), (year, vessel_id))
)

SELECT
    year,
    coalesce(fleet, 'all') AS fleet,  -- federal, state, or all (their sum).
    sum(effort_hours) AS effort_hours,  -- Hours towed.
    sqrt(sum_if_known(pow(influence_hours, 2))) AS effort_se,  -- Standard error.
    count(*) FILTER (WHERE effort_hours > 0) AS n_vessels  -- Tracked vessels whose tows stand behind the row.
FROM vessels
GROUP BY year, fleet
ORDER BY ALL
