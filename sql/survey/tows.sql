-- Survey tows that have a duration, and so a catch rate.
-- Grain: one row per tow_id.
SELECT
    survey,
    tow_id,
    year,
    season,
    month,
    tow_minutes
FROM survey.tow_flags
WHERE is_kept
