-- Tows whose catch was sampled, as loaded.
-- Grain: one row per tow_id.
-- Stored as: view
SELECT *  -- noqa: AM04
FROM input.sampled_tows
