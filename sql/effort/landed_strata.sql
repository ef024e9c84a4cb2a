-- Ticket landings in each stratum of the expansion. Tickets with no area form strata of their own.
-- Grain: one row per year, area, season and fleet.
SELECT
    row_number() OVER (ORDER BY year, area, season, fleet)::INTEGER AS stratum_id,  -- Key into effort.landed_strata.
    year,
    area,
    season,
    fleet,
    sum(penaeid_lb) AS fleet_lb,  -- Penaeid tails landed by all vessels, pounds.
    coalesce(
        sum(penaeid_lb) FILTER (WHERE towing_trip_id IS NOT NULL), 0
    ) AS tracked_lb  -- The part landed by tracked trips.
FROM effort.trips
GROUP BY year, area, season, fleet
