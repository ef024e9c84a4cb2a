-- Warning: a species named in the survey settings is in no kept tow, or is not among
-- survey.species, and has no index. Check its spelling.
WITH named AS (
    SELECT unnest(list_concat(species, per_year_variance, pooled_variance)) AS species
    FROM settings.survey
)

SELECT DISTINCT named.species
FROM named
ANTI JOIN survey.species AS indexed
    ON lower(replace(named.species, ' ', '_')) = lower(replace(indexed.species, ' ', '_'))
