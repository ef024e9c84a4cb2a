-- ELEFAN's curves in the form of growth.curves.
-- Grain: one row per series.
-- Stored as: view
SELECT
    *,
    'elefan' AS method,  -- elefan.
    'elefan' AS source,  -- elefan.
    'seasonal' AS curve  -- seasonal.
FROM growth.elefan_fits
