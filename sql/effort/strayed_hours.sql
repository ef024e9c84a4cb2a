-- How much of each stratum's tracked towing took place outside it.
-- Grain: one row per stratum_id with tracked trips.
SELECT
    strata.stratum_id,
    sum(if(tracked.year = strata.year AND tracked.season = strata.season, 0, tracked.hours))
    / sum(tracked.hours) AS other_season_share,  -- Share of the hours in another year or season than the tickets'.
    sum(if(tracked.area <> strata.area, tracked.hours, 0))
    / sum(tracked.hours) AS other_area_share  -- Share of the hours in another area than the tickets'.
FROM effort.landed_strata AS strata
INNER JOIN effort.tracked_hours AS tracked ON strata.stratum_id = tracked.stratum_id
GROUP BY strata.stratum_id
