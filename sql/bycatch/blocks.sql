-- The gear of each stratum, and the strata that it may borrow tows from.
-- Grain: one row per stratum.
-- Method: a block is the strata that differ only in gear. Where the gear is not a stratum column,
-- every stratum counts as the reference gear.
-- Needs: bycatch.imputing
WITH places AS (
    SELECT
        min(columns.position) FILTER (lower(columns.column_name) = lower(chosen.gear_column))
            AS gear,
        min(columns.position) FILTER (lower(columns.column_name) = lower(chosen.season_column))
            AS season
    FROM bycatch.stratum_columns AS columns
    CROSS JOIN settings.bycatch AS chosen
),

split AS (
    SELECT
        keys.stratum_key,
        places.gear IS NULL AS has_no_gear,
        keys.stratum_levels[places.gear] AS gear,
        list_filter(keys.stratum_levels, lambda level, i: i IS DISTINCT FROM places.gear) AS block,
        list_filter(
            keys.stratum_levels,
            lambda level, i: i IS DISTINCT FROM places.gear AND i IS DISTINCT FROM places.season
        ) AS all_seasons
    FROM bycatch.stratum_keys AS keys
    CROSS JOIN places
)

SELECT
    split.stratum_key,
    split.gear,  -- Gear of the stratum.
    split.has_no_gear OR coalesce(lower(split.gear) = lower(chosen.reference_gear), FALSE) AS is_reference,  -- True for the gear that lends its tows.
    min(split.stratum_key) OVER (PARTITION BY split.block) AS block_key,  -- Shared by the strata that differ only in gear.
    min(split.stratum_key) OVER (PARTITION BY split.all_seasons) AS seasons_key  -- Shared by those that differ only in gear and season.
FROM split
CROSS JOIN settings.bycatch AS chosen
