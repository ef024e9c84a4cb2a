-- The tows of each survey and season.
-- Public: research survey data.
SELECT
    survey,
    coalesce(season, 'not named') AS season,
    min(year) || ' to ' || max(year) AS years,
    count(*) AS n_tows,
    median(tow_minutes) AS median_minutes
FROM survey.tows
WHERE year <= getvariable('report_year')
GROUP BY survey, season
ORDER BY survey, season
