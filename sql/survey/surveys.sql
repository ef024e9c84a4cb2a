-- The surveys, and which indices each one gets.
-- Grain: one row per survey.
WITH chosen AS (
    SELECT
        standard_tow_minutes,
        list_transform(monthly, LAMBDA name: lower(name)) AS monthly
    FROM settings.survey
),

sampling AS (
    SELECT
        tows.survey,
        count(*) AS n_tows,
        count(DISTINCT tows.season) AS n_seasons,
        count(*) - count(tows.season) AS n_without_season,
        count(DISTINCT tows.month) AS n_months,
        median(tows.tow_minutes) AS usual_minutes,
        bool_or(stations.is_revisited) AS revisits_stations
    FROM survey.tows AS tows
    LEFT JOIN survey.tow_stations AS stations ON tows.tow_id = stations.tow_id
    GROUP BY tows.survey
)

SELECT
    sampling.survey,
    sampling.n_tows,  -- Tows kept.
    sampling.n_seasons,  -- Seasons named in the tows.
    sampling.n_seasons > 1 OR sampling.n_without_season > 0 AS has_combined,  -- Whether there is an index over all seasons. A survey of one season needs none.
    sampling.n_months > 0 AND coalesce(
        list_contains(chosen.monthly, lower(sampling.survey)),
        sampling.n_months >= 9
        OR (sampling.n_seasons = 0 AND sampling.revisits_stations)
        OR (sampling.n_seasons = 0 AND sampling.usual_minutes = chosen.standard_tow_minutes),
        FALSE
    ) AS is_monthly  -- Whether it also gets Louisiana's monthly index.
FROM sampling
CROSS JOIN chosen
