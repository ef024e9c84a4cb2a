-- Louisiana's monthly index.
-- Public: research survey data.
SELECT
    species,
    survey,
    era,
    year,
    month,
    make_date(year, month, 15) AS date,
    n,
    n_positive,
    proportion_positive,
    index,
    cv,
    index_lower_95,
    index_upper_95,
    nominal_mean,
    upper(species[1]) || replace(species[2:], '_', ' ')
    || ', ' || survey || ', from ' || era AS panel
FROM survey.indices
WHERE method = 'delta_geometric' AND year <= getvariable('report_year')
ORDER BY species, survey, year, month
