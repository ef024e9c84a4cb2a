-- Tows and positive tows in each level of each factor, among the tows that have every factor.
-- Grain: one row per survey, species, season, factor and level.
WITH complete AS (
    SELECT
        season,
        tow_id,
        factor,
        level
    FROM survey.tow_levels
    QUALIFY bool_and(level IS NOT NULL) OVER (PARTITION BY season, tow_id)
)

SELECT
    catches.survey,
    catches.species,
    complete.season,
    complete.factor,
    complete.level,  -- Level of the factor.
    count(*) AS n,  -- Tows.
    count(*) FILTER (catches.is_present) AS n_positive  -- Tows that caught the species. A level with none is left out of the model.
FROM complete
INNER JOIN survey.tow_catch AS catches ON complete.tow_id = catches.tow_id
WHERE catches.is_present IS NOT NULL
GROUP BY catches.survey, catches.species, complete.season, complete.factor, complete.level
