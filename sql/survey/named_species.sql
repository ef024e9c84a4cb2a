-- The species that the survey settings name, each by any of its names.
-- Grain: one row per setting, written and species.
WITH listed AS (
    SELECT
        'species' AS setting,
        unnest(species) AS written
    FROM settings.survey
    UNION ALL
    SELECT
        'per_year_variance' AS setting,
        unnest(per_year_variance) AS written
    FROM settings.survey
    UNION ALL
    SELECT
        'pooled_variance' AS setting,
        unnest(pooled_variance) AS written
    FROM settings.survey
),

recorded AS (
    SELECT DISTINCT species FROM ready.survey_catch
)

SELECT DISTINCT
    listed.setting,  -- Setting, in the section survey.
    listed.written,  -- The name as written there.
    recorded.species  -- Its code in survey_catch; NULL if it has no row there.
FROM listed
LEFT JOIN reference.species_names AS known
    ON name_letters(listed.written) = name_letters(known.name)
LEFT JOIN recorded
    ON name_letters(coalesce(known.species, listed.written)) = name_letters(recorded.species)
