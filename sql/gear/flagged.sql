-- The gear survey with missing-value codes recoded, and each row labelled with its rule.
-- Grain: one row per row of input.gear_survey.
-- Optional: input.gear_survey
WITH recoded AS (
    SELECT
        survey.source_file,
        survey.source_row,
        survey.vessel_id,
        survey.year,
        types.gear_type,
        nullif(measured(survey.nets, config.missing_codes), 0) AS nets,
        nullif(measured(survey.headrope_ft, config.missing_codes), 0) AS headrope_ft,
        nullif(measured(survey.vessel_length_ft, config.missing_codes), 0) AS vessel_length_ft
    FROM input.gear_survey AS survey
    CROSS JOIN settings.observer AS config
    LEFT JOIN gear.types AS types ON survey.gear_type = types.gear_name
)

SELECT
    source_file,
    source_row,
    vessel_id,
    year,
    gear_type,  -- Kind of gear; NULL if blank or not understood.
    nets,
    headrope_ft,
    vessel_length_ft,
    CASE
        WHEN vessel_id IS NULL THEN 'no vessel'
        WHEN NOT is_possible_year(year) THEN 'impossible year'
        WHEN row_number() OVER same_answers > 1 THEN 'duplicate'
        WHEN count(DISTINCT gear_type) OVER same_year > 1 OR count(DISTINCT nets) OVER same_year > 1
            THEN 'answers for the year disagree'
        WHEN gear_type IS NULL OR nets IS NULL THEN 'gear or nets unknown'
        ELSE 'complete'
    END AS rule,  -- The first rule that caught the row.
    rule NOT IN ('no vessel', 'impossible year', 'duplicate') AS is_kept  -- False if it is excluded.
FROM recoded
WINDOW
    same_year AS (PARTITION BY vessel_id, year),
    same_answers AS (
        PARTITION BY vessel_id, year, gear_type, nets, headrope_ft, vessel_length_ft
        ORDER BY source_file, source_row
    )
