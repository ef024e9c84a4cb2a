-- A made-up series with a missing year and one two-vessel cell.
-- Cells: species, fleet, year
-- Contributors: vessels
SELECT
    kinds.species,
    fleets.fleet,
    years.year,
    1e6 * fleets.size * kinds.size * (3 + sin(years.year)) AS pounds,
    0.8 * pounds AS low,
    1.3 * pounds AS high,
    if(years.year = 2018 AND fleets.fleet = 'state', 2, 9) AS vessels
FROM range(2012, 2021) AS years (year)
CROSS JOIN (VALUES ('federal', 3), ('state', 1)) AS fleets (fleet, size)
CROSS JOIN (VALUES ('Brown', 4), ('White', 2), ('Pink', 0.1)) AS kinds (species, size)
WHERE years.year != 2014
ORDER BY kinds.species, fleets.fleet, years.year
