-- Every sampled net with the factor from its basket to its whole catch, and the rule that caught it.
-- Grain: one row per trip_id, tow_number and net_position.
-- Optional: input.observer_nets
WITH recoded AS (
    SELECT
        nets.source_file,
        nets.source_row,
        nets.trip_id,
        nets.tow_number,
        nets.net_position,
        tows.is_kept AS is_tow_kept,
        tows.nets AS nets_towed,
        -- A form may list every position, with no weight at those not in use.
        count(*) FILTER (WHERE measured(nets.total_kg, config.missing_codes) IS NOT NULL)
            OVER (PARTITION BY nets.trip_id, nets.tow_number) AS nets_listed,
        measured(nets.total_kg, config.missing_codes) AS total_kg,
        measured(nets.basket_kg, config.missing_codes) AS basket_kg,
        nullif(measured(nets.headrope_ft, config.missing_codes), 0) AS headrope_ft
    FROM input.observer_nets AS nets
    INNER JOIN observer.flagged_tows AS tows
        ON nets.trip_id = tows.trip_id AND nets.tow_number = tows.tow_number
    CROSS JOIN settings.observer AS config
)

SELECT
    source_file,
    source_row,
    trip_id,
    tow_number,
    net_position,
    total_kg,
    basket_kg,
    headrope_ft,
    CASE
        WHEN NOT is_tow_kept THEN 'tow excluded'
        WHEN nets_towed IS NULL OR nets_listed > nets_towed THEN 'nets towed unknown or too few'
        WHEN basket_kg > total_kg THEN 'basket heavier than its net'
        WHEN total_kg = 0 THEN 'empty net'
        WHEN total_kg IS NULL OR basket_kg IS NULL OR basket_kg = 0 THEN 'weight unknown'
        ELSE 'as recorded'
    END AS rule,  -- The first rule that caught the net.
    rule IN ('empty net', 'as recorded') AS is_kept,  -- False if the net counts as not sampled.
    CASE rule
        WHEN 'as recorded' THEN total_kg / basket_kg
        WHEN 'empty net' THEN 0
    END AS raising_factor  -- Net weight over basket weight.
FROM recoded
