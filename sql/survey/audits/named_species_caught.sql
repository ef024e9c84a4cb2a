-- Warning: a species named in the survey settings is in no kept tow, or is not among
-- survey.species, and has no index. Check its spelling.
SELECT
    named.setting,
    named.written
FROM survey.named_species AS named
ANTI JOIN survey.species AS indexed ON named.species = indexed.species
