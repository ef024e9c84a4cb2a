-- Error: a species is in both survey.per_year_variance and survey.pooled_variance. Take it out
-- of one.
SELECT unnest(list_intersect(per_year_variance, pooled_variance)) AS species
FROM settings.survey
