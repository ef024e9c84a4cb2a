-- Every tow of every delta-lognormal index, with the rule that takes it into the model or not.
-- Grain: one row per species, season and tow_id.
-- Method: a level that never catches would drive every year's least-squares mean to zero, so its
-- tows are left out, and the index describes the levels where the species occurs.
WITH incomplete AS (
    SELECT DISTINCT
        season,
        tow_id
    FROM survey.tow_levels
    WHERE level IS NULL
),

barren AS (
    SELECT DISTINCT
        levels.species,
        tow_levels.season,
        tow_levels.tow_id
    FROM survey.tow_levels AS tow_levels
    INNER JOIN
        survey.levels AS levels
        ON
            tow_levels.survey = levels.survey
            AND tow_levels.season = levels.season
            AND tow_levels.factor = levels.factor
            AND tow_levels.level = levels.level
    WHERE levels.n_positive = 0
)

SELECT
    tows.survey,
    catches.species,
    tows.season,
    tows.year,
    tows.tow_id,
    catches.is_present,
    catches.number_per_hour,
    CASE
        WHEN catches.is_present IS NULL THEN 'catch unknown'
        WHEN incomplete.tow_id IS NOT NULL THEN 'factor missing'
        WHEN barren.tow_id IS NOT NULL THEN 'level never catches'
        ELSE 'modelled'
    END AS rule  -- modelled, or why the tow is left out of the model.
FROM survey.season_tows AS tows
INNER JOIN survey.tow_catch AS catches ON tows.tow_id = catches.tow_id
LEFT JOIN incomplete ON tows.season = incomplete.season AND tows.tow_id = incomplete.tow_id
LEFT JOIN barren
    ON
        catches.species = barren.species
        AND tows.season = barren.season
        AND tows.tow_id = barren.tow_id
