-- The surveys' size compositions of the assessed species: none, without survey lengths.
-- Grain: one row per fleet, year, month and size_min.
SELECT
    NULL::INTEGER AS year,  -- Calendar year.
    NULL::INTEGER AS month,  -- Month, 1 to 12.
    NULL::VARCHAR AS fleet,  -- Name of the fleet in the assessment.
    NULL::DOUBLE AS size_min,  -- Lower edge, mm.
    NULL::DOUBLE AS size_max,  -- Upper edge, mm.
    NULL::DOUBLE AS proportion,  -- Share of the numbers caught.
    NULL::BIGINT AS n_tows  -- Tows with lengths.
WHERE FALSE
