-- Warning: some tracked vessels are not in the gear survey, and are given its commonest rig.
SELECT DISTINCT vessel_id
FROM effort.tow_strata
WHERE nets_basis = 'fleet'
