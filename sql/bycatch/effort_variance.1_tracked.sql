-- Variance that the error in fleet effort adds to each total. Cells share their expansions and
-- their tracked vessels, so they err together.
-- Grain: one row per species and year. Empty if the fleet effort was loaded.
-- Method: each tracked vessel's influence on the total, squared and summed over vessels.
-- The stratum columns are read by name, as loaded fleet effort may have others than these.
WITH columns AS (
    SELECT coalesce(list(column_name ORDER BY position), []) AS names
    FROM bycatch.stratum_columns
),

records AS (
    SELECT
        vessels.year,
        vessels.vessel_id,
        vessels.influence_hours,
        to_json(vessels) AS record
    FROM effort.influences AS vessels
),

with_names AS (
    SELECT
        records.*,
        columns.names
    FROM records
    CROSS JOIN columns
    CROSS JOIN bycatch.options AS options
    WHERE options.effort_is_raw
),

influences AS (
    SELECT
        year,
        vessel_id,
        influence_hours AS hours,
        list_transform(names, LAMBDA name: json_extract_string(record, name)) AS stratum_levels
    FROM with_names
),

pulls AS (
    SELECT
        strata.species,
        strata.year,
        sum_if_known(strata.cpue * influences.hours) AS pull
    FROM influences
    INNER JOIN bycatch.stratum_keys AS keys
        ON influences.stratum_levels IS NOT DISTINCT FROM keys.stratum_levels
    INNER JOIN bycatch.strata AS strata
        ON influences.year = strata.year AND keys.stratum_key = strata.stratum_key
    WHERE strata.cpue IS NOT NULL
    GROUP BY strata.species, strata.year, influences.vessel_id
)

SELECT
    species,
    year,
    sum_if_known(pull * pull) AS variance  -- Variance of the total.
FROM pulls
GROUP BY species, year
