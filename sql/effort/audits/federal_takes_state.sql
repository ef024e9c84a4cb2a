-- Warning: some federal landings take the hours per pound, depths and gears of state vessels, for
-- want of tracked federal vessels. That effort may lie too shallow. See effort.expansions.
SELECT
    year,
    area,
    season
FROM effort.expansions
WHERE fleet = 'federal' AND basis = 'other_fleet'
