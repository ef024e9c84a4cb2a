-- Each tracked vessel's pull on the effort of a year, area, season and fleet, as a share of it.
-- The root of the sum of squares over vessels is the coefficient of variation.
-- Grain: one row per year, area, season, fleet and vessel_id.
SELECT
    year,
    area,
    season,
    fleet,
    vessel_id,
    sum_if_known(influence_hours)
    / sum(sum(effort_hours)) OVER (PARTITION BY year, area, season, fleet) AS relative_influence  -- Influence over effort.
FROM effort.influences
GROUP BY year, area, season, fleet, vessel_id
