-- Warning: no cohort was found in a series of length frequencies, as no mode has enough shrimp. If
-- the counts are shares or rates, lower growth.min_shrimp.
SELECT classes.series
FROM growth.series AS classes
ANTI JOIN growth.central_locations AS locations ON classes.series = locations.series
