-- The settings in force for each species.
-- Grain: one row per species.
-- Method: a species' own setting, else the general one, else reference.landings_species.
-- Optional: input.landings_curves
WITH landed AS (
    SELECT DISTINCT species FROM ready.landings
    UNION
    SELECT species FROM input.landings_curves
),

own AS (
    SELECT
        regexp_replace(lower(entry.key), '[ -]+', '_', 'g') AS name,
        entry.value AS given
    FROM settings.landings AS chosen, json_each(chosen.species) AS entry
),

resolved AS (
    SELECT
        landed.species,
        own.given,
        coalesce(chosen.first_month, usual.first_month, 1) AS first_month,
        coalesce(
            own.given ->> 'zones',
            nullif(array_to_string(chosen.zones, ','), ''),
            usual.zones,
            'all'
        ) AS zones_text
    FROM landed
    CROSS JOIN settings.landings AS chosen
    LEFT JOIN reference.landings_species AS usual ON landed.species = usual.species
    LEFT JOIN own ON regexp_replace(lower(landed.species), '[ -]+', '_', 'g') = own.name
),

-- "1-3, 7" holds the ranges 1-3 and 7.
zone_ranges AS (
    SELECT
        species,
        unnest(regexp_extract_all(zones_text, '\d{1,4}(?:\s*-\s*\d{1,4})?')) AS zone_range
    FROM resolved
),

zone_lists AS (
    SELECT
        species,
        flatten(list(generate_series(
            regexp_extract(zone_range, '^\d+')::INTEGER, regexp_extract(zone_range, '\d+$')::INTEGER
        ))) AS zones
    FROM zone_ranges
    GROUP BY species
)

SELECT
    resolved.species,
    coalesce(
        try_cast(resolved.given ->> 'first_month' AS INTEGER), resolved.first_month
    ) AS first_month,  -- First month of the biological year.
    list_sort(zone_lists.zones) AS zones,  -- Statistical zones used; NULL for all.
    coalesce(
        try_cast(resolved.given ->> 'min_count' AS DOUBLE), chosen.min_count
    ) AS min_count,  -- Lowest credible count, in tails per pound.
    coalesce(
        try_cast(resolved.given ->> 'max_count' AS DOUBLE), chosen.max_count
    ) AS max_count,  -- Highest credible count, in tails per pound.
    coalesce(
        try_cast(resolved.given ->> 'grid_min_lb' AS DOUBLE), chosen.grid_min_lb
    ) AS grid_min_lb,  -- Lightest tail on the grid, in pounds.
    coalesce(
        try_cast(resolved.given ->> 'grid_max_lb' AS DOUBLE), chosen.grid_max_lb
    ) AS grid_max_lb,  -- Heaviest tail on the grid, in pounds.
    regexp_replace(resolved.zones_text, '[\[\]"]', '', 'g') AS zones_text  -- The zones, as set.
FROM resolved
CROSS JOIN settings.landings AS chosen
LEFT JOIN zone_lists ON resolved.species = zone_lists.species
