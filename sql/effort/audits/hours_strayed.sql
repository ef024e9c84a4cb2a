-- Warning: some landings are raised from trips that towed mostly in another season or area than
-- their tickets name. The fleet's hours go to the tickets' season, but to the area of the tows. See
-- effort.strayed_hours.
SELECT
    strata.year,
    strata.area,
    strata.season,
    strata.fleet,
    strayed.other_season_share,
    strayed.other_area_share
FROM effort.strayed_hours AS strayed
INNER JOIN effort.landed_strata AS strata ON strayed.stratum_id = strata.stratum_id
WHERE
    greatest(strayed.other_season_share, strayed.other_area_share) > 0.5
    AND strata.tracked_lb < strata.fleet_lb
