-- The columns that define the strata.
-- Grain: one row per column.
-- Method: bycatch.strata if it is set; else the columns with values in both the tows and the fleet effort.
-- Needs: ready.sampled_catch
WITH tow_counts AS (
    SELECT count(COLUMNS(*)) FROM ready.sampled_tows
),

fleet_counts AS (
    SELECT count(COLUMNS(*)) FROM ready.fleet_effort
    WHERE species IS NULL
),

tow_record AS (
    SELECT to_json(tow_counts) AS tows FROM tow_counts
),

fleet_record AS (
    SELECT to_json(fleet_counts) AS fleet FROM fleet_counts
),

-- Each table's columns, in their order, with the number of values in each.
filled AS (
    SELECT
        tow_column.key AS column_name,
        tow_column.id AS place,
        cast(tow_column.value AS BIGINT) > 0 AS in_tows,
        cast(fleet_column.value AS BIGINT) > 0 AS in_fleet
    FROM tow_record
    CROSS JOIN fleet_record
    CROSS JOIN json_each(tow_record.tows) AS tow_column
    CROSS JOIN json_each(fleet_record.fleet) AS fleet_column
    WHERE tow_column.key = fleet_column.key
),

listed AS (
    SELECT
        unnest(strata) AS written,
        generate_subscripts(strata, 1) AS place
    FROM settings.bycatch
),

wanted AS (
    SELECT
        coalesce(filled.column_name, listed.written) AS column_name,
        listed.place,
        coalesce(filled.in_tows AND filled.in_fleet, FALSE) AS is_shared
    FROM listed
    LEFT JOIN filled
        ON filled.column_name IN (
            listed.written, trim(regexp_replace(lower(listed.written), '[^\pL\pN]+', '_', 'g'), '_')
        )
    UNION ALL
    SELECT
        filled.column_name,
        filled.place,
        TRUE AS is_shared
    FROM filled
    CROSS JOIN settings.bycatch AS chosen
    WHERE
        chosen.strata IS NULL AND filled.in_tows AND filled.in_fleet
        AND filled.column_name NOT IN (
            'effort', 'effort_se', 'n_vessels', 'source_file', 'source_row'
        )
)

SELECT
    column_name,  -- Column of sampled_tows and fleet_effort.
    row_number() OVER (ORDER BY min(place)) AS position,  -- Its place among the stratum columns.
    bool_and(is_shared) AS is_shared  -- True if both tables have values in it.
FROM wanted
WHERE lower(column_name) <> 'year'
GROUP BY column_name
