-- Warning: some landings have too few tracked vessels in their year, area and season, and borrow
-- hours per pound from a wider stratum. See effort.expansions.
SELECT
    year,
    area,
    season,
    fleet,
    pool
FROM effort.expansions
WHERE basis = 'borrowed'
