-- The tows to which the delta-lognormal model is fitted.
-- Grain: one row per species, season and tow_id.
-- Stored as: view
WITH described AS (
    SELECT
        season,
        tow_id,
        list(factor ORDER BY factor) AS factors,
        list(level ORDER BY factor) AS levels
    FROM survey.tow_levels
    GROUP BY season, tow_id
)

SELECT
    tows.survey,
    tows.species,
    tows.season,
    tows.year,
    tows.tow_id,
    tows.is_present,
    tows.number_per_hour,
    coalesce(described.factors, []) AS factors,  -- Names of the factors.
    coalesce(described.levels, []) AS levels  -- The tow's level of each.
FROM survey.model_flags AS tows
LEFT JOIN described ON tows.season = described.season AND tows.tow_id = described.tow_id
WHERE tows.rule = 'modelled'
QUALIFY bool_or(tows.is_present) OVER (PARTITION BY tows.survey, tows.species, tows.season)
