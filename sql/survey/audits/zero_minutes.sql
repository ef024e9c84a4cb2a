-- Warning: survey tows of zero or blank minutes have no catch rate, and are left out with their
-- catch.
SELECT
    survey,
    tow_id
FROM survey.tow_flags
WHERE NOT is_kept
