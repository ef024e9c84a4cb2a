-- No lengths at age are loaded, so this is empty.
-- Grain: one row per loaded row.
-- Stored as: view
SELECT
    NULL::VARCHAR AS series,  -- Series that is fitted on its own.
    NULL::INT AS cohort,  -- Year of recruitment; NULL for a loaded series.
    'loaded' AS source,  -- loaded, clm (Central Location Measure) or bhattacharya.
    NULL::DOUBLE AS age_years,  -- Age, years.
    NULL::DOUBLE AS length_mm  -- Length, mm.
WHERE FALSE
