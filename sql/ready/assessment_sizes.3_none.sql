-- Size compositions for the assessment: none.
-- Grain: one row per year, month, fleet, size_min and size_max.
SELECT
    NULL::INTEGER AS year,  -- Calendar year.
    NULL::INTEGER AS month,  -- Month, 1 to 12.
    NULL::VARCHAR AS fleet,  -- Fishery or survey.
    NULL::DOUBLE AS size_min,  -- Lower edge of the bin.
    NULL::DOUBLE AS size_max,  -- Upper edge of the bin.
    NULL::VARCHAR AS unit,  -- Unit of the edges.
    NULL::DOUBLE AS proportion,  -- Share of the sample in the bin.
    NULL::DOUBLE AS sample_size  -- Effective sample size.
WHERE FALSE
