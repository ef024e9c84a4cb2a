-- Warning: no tracked tow could be linked to any trip ticket, so these landings have no effort and
-- effort.fleet is empty. See effort.expansions and effort.link_attrition.
SELECT
    year,
    area,
    season,
    fleet,
    fleet_lb
FROM effort.expansions
WHERE basis = 'unplaced'
