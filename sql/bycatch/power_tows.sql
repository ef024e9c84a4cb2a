-- The tows that fishing power is fitted to. The catch is that of the whole tow, not of one net.
-- Grain: one row per species and tow with effort in a fitted block.
-- Stored as: view
SELECT
    fitted.species,
    dense_rank() OVER (ORDER BY fitted.period, fitted.block_key) AS block,  -- Block, in its period.
    blocks.gear,
    blocks.is_reference,
    fitted.in_occurrence_fit,
    tows.trip_key,
    tows.effort,
    coalesce(catches.catch, 0) AS catch  -- Catch, with the zeros.
FROM bycatch.power_blocks AS fitted
INNER JOIN bycatch.blocks AS blocks ON fitted.block_key = blocks.block_key
INNER JOIN bycatch.tows AS tows
    ON fitted.period = tows.period AND blocks.stratum_key = tows.stratum_key
LEFT JOIN ready.sampled_catch AS catches
    ON tows.tow_id = catches.tow_id AND fitted.species = catches.species
WHERE
    fitted.is_fitted AND blocks.gear IS NOT NULL AND tows.effort > 0
    AND (catches.tow_id IS NULL OR catches.catch IS NOT NULL)
