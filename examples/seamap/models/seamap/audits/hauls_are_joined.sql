-- Warning: SEAMAP hauls have no station or no cruise, and are left out. Load matching extracts.
SELECT stationid
FROM seamap.haul_flags
WHERE rule = 'no station or cruise'
