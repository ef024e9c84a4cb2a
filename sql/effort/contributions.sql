-- Each tracked vessel's hours, raised to the fleet. Borrowed hours move to the borrower's year,
-- area and season, and keep their depth, gear and species.
-- Grain: one row per stratum_id, vessel_id, year, area, depth_zone, season, gear, fleet and species.
-- Method: Smith et al. (2023) eq. 1.2.
WITH moved AS (
    SELECT
        strata.stratum_id,
        tracked.vessel_id,
        CASE
            WHEN strata.year = donor.year AND strata.season = donor.season THEN tracked.year ELSE
                strata.year
        END AS year,
        CASE
            WHEN
                strata.year = donor.year AND strata.season = donor.season
                THEN tracked.season
            ELSE strata.season
        END AS season,
        CASE
            WHEN strata.area IS NULL OR strata.area = donor.area THEN tracked.area ELSE strata.area
        END AS area,
        tracked.depth_zone,
        tracked.gear,
        strata.fleet,
        tracked.species,
        tracked.hours * strata.factor AS effort_hours
    FROM effort.expansions AS strata
    INNER JOIN effort.donors AS donors ON strata.stratum_id = donors.stratum_id
    INNER JOIN effort.landed_strata AS donor ON donors.donor_id = donor.stratum_id
    INNER JOIN effort.tracked_hours AS tracked ON donors.donor_id = tracked.stratum_id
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
