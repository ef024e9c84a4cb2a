-- Recaptures of tagged shrimp, ready for analysis.
-- Grain: one row per loaded row.
-- Stored as: view
SELECT
    release_group,
    recapture_date,
    coalesce(recaptured, 1) AS recaptured,  -- Shrimp recaptured.
    area,
    source_file,
    source_row
FROM input.tag_recaptures
