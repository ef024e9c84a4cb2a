-- Warning: a species is listed twice or more in a survey tow, and its rows are added. If they
-- are copies, remove them or load with distinct = true.
SELECT
    tow_id,
    species,
    n_rows
FROM survey.tow_catch
WHERE n_rows > 1
