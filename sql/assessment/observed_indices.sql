-- The index values that are fitted.
-- Grain: one row per fleet, year and month.
SELECT
    fleet,
    year,
    month,
    step,
    index,
    log_se
FROM assessment.index_flags
WHERE rule IS NULL
