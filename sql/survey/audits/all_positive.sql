-- Warning: in a year every modelled survey tow is positive. Its chance of a catch is taken as
-- 1, and its CV is that of the lognormal part alone.
SELECT
    survey,
    species,
    season,
    year
FROM survey.year_effects
WHERE probability = 1
