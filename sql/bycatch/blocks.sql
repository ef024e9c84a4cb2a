-- The gear of each stratum, and the strata that it may borrow tows from.
-- Grain: one row per stratum.
-- Method: a block is the strata that differ only in gear. Where the gear is not a stratum column,
-- every stratum counts as the reference gear.
-- Needs: bycatch.imputing
WITH roles AS (
    SELECT
        columns.position,
        lower(columns.column_name) = lower(chosen.gear_column) AS is_gear,
        lower(columns.column_name) = lower(chosen.season_column) AS is_season
    FROM bycatch.stratum_columns AS columns
    CROSS JOIN settings.bycatch AS chosen
),

places AS (
    SELECT
        min(position) FILTER (is_gear) AS gear,
        coalesce(list(position) FILTER (NOT is_gear), []) AS not_gear,
        coalesce(list(position) FILTER (NOT is_gear AND NOT is_season), []) AS neither
    FROM roles
),

split AS (
    SELECT
        keys.stratum_key,
        places.gear IS NULL AS has_no_gear,
        keys.stratum_levels[places.gear] AS gear,
        list_select(keys.stratum_levels, places.not_gear) AS block,
        list_select(keys.stratum_levels, places.neither) AS all_seasons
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
