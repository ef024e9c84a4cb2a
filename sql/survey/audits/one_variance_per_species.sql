-- Error: a species is in both survey.per_year_variance and survey.pooled_variance. Take it out
-- of one.
SELECT species
FROM survey.named_species
WHERE setting != 'species' AND species IS NOT NULL
GROUP BY species
HAVING count(DISTINCT setting) = 2
