-- Tows whose catch was sampled, as loaded.
-- Grain: one row per tow_id.
-- Stored as: view
SELECT *
FROM input.sampled_tows
