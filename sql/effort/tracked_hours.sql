-- Tracked hours by the stratum of their tickets and the cell in which they were towed.
-- Grain: one row per stratum_id, vessel_id, year, area, depth_zone, season, gear and species.
WITH ticket_years AS (
    SELECT DISTINCT year FROM effort.landed_strata
),

cells AS (
    SELECT
        landings.stratum_id,
        tows.vessel_id,
        -- December's tows must not make a year of their own before the first year of tickets.
        coalesce(ticket_years.year, strata.year) AS year,
        CASE WHEN ticket_years.year IS NULL THEN strata.season ELSE tows.season END AS season,
        coalesce(tows.area, strata.area) AS area,
        tows.depth_fm,
        parts.gear,
        landings.species,
        parts.hours * landings.share AS hours
    FROM effort.tow_strata AS tows
    INNER JOIN effort.tow_parts AS parts
        ON tows.vessel_id = parts.vessel_id AND tows.start_time = parts.start_time
    INNER JOIN effort.tow_trips AS links
        ON tows.vessel_id = links.vessel_id AND tows.start_time = links.start_time
    INNER JOIN effort.tracked_landings AS landings ON links.ticket_trip_id = landings.towing_trip_id
    INNER JOIN effort.landed_strata AS strata ON landings.stratum_id = strata.stratum_id
    LEFT JOIN ticket_years ON tows.year = ticket_years.year
)

SELECT
    cells.stratum_id,
    cells.vessel_id,
    cells.year,  -- Year of the tows.
    cells.area,  -- Area of the tows, or else of their tickets.
    depths.depth_zone,
    cells.season,  -- Season of the tows.
    cells.gear,
    cells.species,  -- Target species: a trip's hours are shared by its pounds.
    sum(cells.hours) AS hours  -- Hours towed.
FROM cells
LEFT JOIN reference.depth_zones AS depths
    ON
        cells.area = depths.area
        AND cells.depth_fm > depths.above_fm
        AND cells.depth_fm <= depths.up_to_fm
GROUP BY
    cells.stratum_id, cells.vessel_id, cells.year, cells.area, depths.depth_zone, cells.season,
    cells.gear, cells.species
