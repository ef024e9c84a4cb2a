-- Catch of the sampled tows, as loaded. A tow with no row for a species caught none.
-- Grain: one row per tow_id and species.
-- Stored as: view
SELECT
    tow_id,
    species,
    catch,
    unit
FROM input.sampled_catch
