-- The species that are indexed in each survey.
-- Grain: one row per survey and species.
-- Method: a survey that never lists a species may not record it, so it gets no index of zero.
WITH named AS (
    SELECT species FROM survey.named_species
    WHERE setting = 'species'
)

SELECT DISTINCT
    tows.survey,
    catches.species
FROM ready.survey_catch AS catches
INNER JOIN survey.tows AS tows ON catches.tow_id = tows.tow_id
WHERE
    catches.species IS NOT NULL
    AND (
        NOT EXISTS (SELECT 1 FROM named)
        OR catches.species IN (SELECT named.species FROM named)
    )
