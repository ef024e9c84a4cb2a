-- Warning: some state landings take the hours per pound, depths and gears of federal vessels, for
-- want of tracked state vessels. State waters are shallow, so that effort may lie too deep, and
-- overstate the bycatch of offshore fish. See effort.expansions.
SELECT DISTINCT
    strata.year,
    strata.area,
    strata.season
FROM effort.landed_strata AS strata
INNER JOIN effort.donors AS donors ON strata.stratum_id = donors.stratum_id
INNER JOIN effort.landed_strata AS donor ON donors.donor_id = donor.stratum_id
WHERE strata.fleet = 'state' AND donor.fleet = 'federal'
