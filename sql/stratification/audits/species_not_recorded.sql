-- Warning: a species in stratification.species is counted or weighed in no sampled tow, and is
-- not compared. Check its spelling.
SELECT compared.species
FROM stratification.species AS compared
-- The four Gulf species are listed by default, and a fishery need not catch them all.
ANTI JOIN reference.species AS gulf ON compared.species = gulf.species
WHERE compared.unit IS NULL
