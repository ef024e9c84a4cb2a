-- Each tracked vessel's hours, raised to the fleet. Borrowed hours move to the borrower's year,
-- area and season, and keep their depth, gear and species.
-- Grain: one row per stratum_id, vessel_id, year, area, depth_zone, season, gear, fleet and species.
-- Method: Smith et al. (2023) eq. 1.2.
WITH loans AS (
    SELECT
        strata.*,
        donors.donor_id,
        donor.area AS donor_area,
        -- The part of the factor whose hours keep the dates of the tows. Trips that towed mostly
        -- before the season began say nothing of when the rest of the fleet towed.
        CASE
            WHEN strata.year <> donor.year OR strata.season <> donor.season THEN 0
            WHEN strayed.other_season_share <= 0.5 THEN strata.factor
            WHEN strata.stratum_id = donors.donor_id THEN least(strata.factor, 1)
            ELSE 0
        END AS dated_factor
    FROM effort.expansions AS strata
    INNER JOIN effort.donors AS donors ON strata.stratum_id = donors.stratum_id
    INNER JOIN effort.landed_strata AS donor ON donors.donor_id = donor.stratum_id
    INNER JOIN effort.strayed_hours AS strayed ON donors.donor_id = strayed.stratum_id
),

parts AS (
    SELECT
        *,
        TRUE AS keeps_dates,
        dated_factor AS part_factor
    FROM loans
    WHERE dated_factor > 0
    UNION ALL
    SELECT
        *,
        FALSE AS keeps_dates,
        factor - dated_factor AS part_factor
    FROM loans
    WHERE factor - dated_factor > 1e-9 * factor
),

moved AS (
    SELECT
        parts.stratum_id,
        tracked.vessel_id,
        if(parts.keeps_dates, tracked.year, parts.year) AS year,
        if(parts.keeps_dates, tracked.season, parts.season) AS season,
        if(parts.area IS NULL OR parts.area = parts.donor_area, tracked.area, parts.area) AS area,
        tracked.depth_zone,
        tracked.gear,
        parts.fleet,
        tracked.species,
        tracked.hours * parts.part_factor AS effort_hours
    FROM parts
    INNER JOIN effort.tracked_hours AS tracked ON parts.donor_id = tracked.stratum_id
),

deepest AS (
    SELECT
        area,
        max(depth_zone) AS depth_zone
    FROM reference.depth_zones
    GROUP BY area
)

SELECT
    moved.stratum_id,
    moved.vessel_id,
    moved.year,  -- Year of the effort.
    moved.area,  -- Area of the effort; NULL if neither pings nor tickets give one.
    CASE
        WHEN moved.depth_zone > deepest.depth_zone THEN deepest.depth_zone ELSE moved.depth_zone
    END AS depth_zone,  -- Depth zone of the effort; NULL if the tows have no depth.
    moved.season,  -- Season of the effort.
    moved.gear,
    moved.fleet,
    moved.species,
    sum(moved.effort_hours) AS effort_hours  -- Fleet hours that rest on this vessel.
FROM moved
LEFT JOIN deepest ON moved.area = deepest.area
GROUP BY ALL
