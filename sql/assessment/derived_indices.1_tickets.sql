-- The CPUE of directed trips, and any survey indices.
-- Grain: one row per year, month and fleet.
-- Stored as: view
SELECT
    year,
    month,  -- Month, 1 to 12.
    (SELECT min(catches.fleet) FROM ready.assessment_catch AS catches) AS fleet,
    cpue AS index,
    sqrt(ln(1 + cv * cv)) AS log_se
FROM assessment.directed_cpue
UNION ALL
SELECT
    year,
    month,
    fleet,
    index,
    log_se
FROM assessment.survey_indices
