-- Sample sizes and the plain mean catch rate behind each year of a delta-lognormal index.
-- Grain: one row per survey, species, season and year.
-- Method: a positive tow with no count takes the mean of the counted ones. Leaving it out beside
-- the zeros would lower the mean.
SELECT
    catches.survey,
    catches.species,
    catches.season,
    catches.year,
    quantile_disc(tows.month, 0.5) AS typical_month,  -- Median month of the tows.
    count(catches.is_present) AS n,  -- Tows, with those that caught none and those left out of the model.
    count(*) FILTER (catches.is_present) AS n_positive,  -- Tows that caught the species.
    count(*) FILTER (catches.rule = 'modelled') AS n_modelled,  -- Tows in the model.
    avg(catches.number_per_hour) FILTER (catches.is_present) AS nominal_positive_mean,  -- Plain mean of the positive tows' catch rates.
    if(n_positive = 0, 0, n_positive * nominal_positive_mean) / nullif(n, 0) AS nominal_mean  -- Plain mean of the tows' catch rates.
FROM survey.model_flags AS catches
INNER JOIN survey.tows AS tows ON catches.tow_id = tows.tow_id
GROUP BY catches.survey, catches.species, catches.season, catches.year
