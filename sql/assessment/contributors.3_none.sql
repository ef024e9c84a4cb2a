-- Who stands behind the fishery's derived data: nobody, as none is derived.
-- Grain: one row per data, year and month.
-- Needs: ready.assessment_catch
SELECT
    NULL::VARCHAR AS data,  -- catch, index or sizes.
    NULL::INTEGER AS year,  -- Calendar year.
    NULL::INTEGER AS month,  -- Month, 1 to 12.
    NULL::VARCHAR[] AS vessels,  -- Vessels that contribute.
    NULL::VARCHAR[] AS dealers  -- Dealers who contribute.
WHERE FALSE
