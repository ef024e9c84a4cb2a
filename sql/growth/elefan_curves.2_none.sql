-- ELEFAN needs length frequencies. None are loaded, so this is empty.
-- Grain: one row per series.
-- Stored as: view
SELECT
    NULL::DOUBLE AS score,  -- ELEFAN's score, Rn.
    NULL::BOOLEAN AS at_limit  -- Linf or K is at the edge of ELEFAN's search.
WHERE FALSE
