-- Monthly catch for the assessment, from the landings.
-- Grain: one row per year, month and fleet.
-- Stored as: view
SELECT
    year,
    month,
    'fishery' AS fleet,  -- The one fishery: all gears, inshore and offshore.
    catch_t
FROM assessment.landed_catch
