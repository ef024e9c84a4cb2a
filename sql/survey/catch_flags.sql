-- Every survey catch row, with its treatment.
-- Grain: one row per row of survey_catch.
-- Method: a count that is missing beside a weight is estimated from the animals per kilogram in
-- that survey, season and year, or else in the whole survey.
WITH listed AS (
    SELECT
        tows.survey,
        catches.tow_id,
        catches.species,
        catches.number,
        catches.weight_kg,
        tows.tow_id IS NOT NULL AS has_tow,
        indexed.species IS NOT NULL AS is_indexed,
        if(catches.number > 0 AND catches.weight_kg > 0, catches.number, NULL) AS paired_number,
        if(paired_number IS NOT NULL, catches.weight_kg, NULL) AS paired_kg,
        coalesce(
            sum(paired_number) OVER cruise / sum(paired_kg) OVER cruise,
            sum(paired_number) OVER all_years / sum(paired_kg) OVER all_years
        ) AS number_per_kg
    FROM ready.survey_catch AS catches
    LEFT JOIN survey.tows AS tows ON catches.tow_id = tows.tow_id
    LEFT JOIN survey.species AS indexed
        ON tows.survey = indexed.survey AND catches.species = indexed.species
    WINDOW
        cruise AS (PARTITION BY tows.survey, catches.species, tows.season, tows.year),
        all_years AS (PARTITION BY tows.survey, catches.species)
)

SELECT
    survey,
    tow_id,
    species,
    CASE
        WHEN NOT has_tow THEN 'tow excluded or unknown'
        WHEN NOT is_indexed THEN 'species not indexed'
        WHEN number > 0 THEN 'counted'
        WHEN weight_kg > 0 AND number_per_kg IS NOT NULL THEN 'count estimated from weight'
        WHEN weight_kg > 0 THEN 'weighed, count unknown'
        WHEN number = 0 THEN 'counted'
        ELSE 'neither counted nor weighed'
    END AS rule,  -- Treatment of the row.
    has_tow AND is_indexed AS is_kept,  -- Whether the row reaches survey.tow_catch.
    CASE rule
        WHEN 'counted' THEN number::DOUBLE
        WHEN 'count estimated from weight' THEN greatest(weight_kg * number_per_kg, 1)
    END AS number_used,  -- Animals, as counted or estimated; NULL if unknown.
    weight_kg
FROM listed
