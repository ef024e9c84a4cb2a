-- Size compositions of each survey and species in its latest year.
-- Public: research survey data.
-- Needs: survey.size_compositions
SELECT
    species,
    survey,
    season,
    year,
    length_min_mm,
    length_max_mm,
    (length_min_mm + length_max_mm) / 2 AS length_mm,
    number,
    proportion,
    n_measured,
    survey || ', ' || season || ' ' || year AS series
FROM survey.size_compositions
WHERE month IS NULL AND year <= getvariable('report_year')
QUALIFY
    year = max(year) OVER (PARTITION BY survey, species)
    AND (season != 'combined' OR bool_and(season = 'combined') OVER (PARTITION BY survey, species))
ORDER BY species, survey, season, length_min_mm
