-- Every basket row with codes recoded and small weights imputed, and the rule that caught it.
-- Grain: one row per row of input.observer_baskets.
-- Method: Smith et al. (2023), section 3. A species that is present but lighter than the scale can
-- read gets observer.small_weight_kg. So does a blank weight beside so few animals that, at the
-- 5th percentile of the species' weight per animal, they would be under the limit.
-- Optional: input.observer_baskets
WITH numbered AS (
    SELECT
        *,
        row_number() OVER (
            PARTITION BY struct_update(basket, source_file := 0, source_row := 0)
            ORDER BY source_file, source_row
        ) > 1 AS is_duplicate
    FROM input.observer_baskets AS basket
),

recoded AS (
    SELECT
        baskets.source_file,
        baskets.source_row,
        baskets.trip_id,
        baskets.tow_number,
        baskets.net_position,
        baskets.species,
        nets.is_kept AS is_net_kept,
        baskets.weight_kg IS NULL AS is_blank,
        config.scale_limit_kg,
        config.small_weight_kg,
        measured(baskets.number, config.missing_codes) AS counted,
        measured(baskets.weight_kg, config.missing_codes) AS recorded_kg,
        -- Each weight is rounded, so a species may outweigh its basket by one step of the scale.
        coalesce(recorded_kg > nets.basket_kg + config.scale_limit_kg, FALSE) AS is_too_heavy,
        CASE WHEN NOT is_too_heavy THEN recorded_kg END AS weighed_kg,
        baskets.is_duplicate
    FROM numbered AS baskets
    INNER JOIN observer.flagged_nets AS nets
        ON
            baskets.trip_id = nets.trip_id
            AND baskets.tow_number = nets.tow_number
            AND baskets.net_position = nets.net_position
    CROSS JOIN settings.observer AS config
),

light_weights AS (
    SELECT
        species,
        quantile_cont(weighed_kg / counted, 0.05) AS kg_each
    FROM recoded
    WHERE is_net_kept AND NOT is_duplicate AND counted > 0 AND weighed_kg >= scale_limit_kg
    GROUP BY species
),

judged AS (
    SELECT
        recoded.*,
        coalesce(recoded.counted > 0 OR recoded.weighed_kg > 0, FALSE) AS is_present,
        NOT is_present AND coalesce(recoded.counted, recoded.weighed_kg) IS NOT NULL AS is_absent,
        is_present AND CASE
            WHEN recoded.is_blank THEN recoded.counted * light_weights.kg_each
            ELSE recoded.recorded_kg
        END < recoded.scale_limit_kg AS is_small
    FROM recoded
    LEFT JOIN light_weights ON recoded.species = light_weights.species
)

SELECT
    source_file,
    source_row,
    trip_id,
    tow_number,
    net_position,
    species,
    CASE
        WHEN is_absent THEN 0 ELSE nullif(counted, 0)
    END AS number,  -- Animals in the basket; NULL if not counted.
    CASE
        WHEN is_absent THEN 0 WHEN is_small THEN small_weight_kg ELSE weighed_kg
    END AS weight_kg,  -- Their whole weight, kg; NULL if unknown.
    CASE
        WHEN NOT is_net_kept THEN 'net excluded'
        WHEN is_duplicate THEN 'duplicate'
        WHEN is_too_heavy THEN 'heavier than its basket: weight set to unknown'
        WHEN is_small THEN 'small weight imputed'
        WHEN weighed_kg IS NULL AND NOT is_absent THEN 'weight unknown'
        ELSE 'as recorded'
    END AS rule,  -- The first rule that caught the row.
    is_net_kept AND NOT is_duplicate AS is_kept  -- False if the row is excluded.
FROM judged
