-- Variance that the error in fleet effort adds to each total. The depth zones and gears of an area
-- and season share one expansion, and one tracked vessel serves many, so the cells err together.
-- Grain: one row per species and year. Empty if the fleet effort was loaded.
-- Method: each tracked vessel's influence on the total, squared and summed over vessels.
WITH expansions AS (
    SELECT
        strata.species,
        efforts.year,
        efforts.area,
        efforts.season,
        efforts.fleet,
        sum(strata.cpue * efforts.effort_hours) AS bycatch
    FROM effort.fleet AS efforts
    INNER JOIN bycatch.stratum_keys AS keys
        ON keys.stratum_levels IS NOT DISTINCT FROM (
            SELECT
                list_transform(
                    coalesce(list(columns.column_name ORDER BY columns.position), []),
                    lambda name: json_extract_string(to_json(efforts), name)
                )
            FROM bycatch.stratum_columns AS columns
        )
    INNER JOIN bycatch.strata AS strata
        ON efforts.year = strata.year AND keys.stratum_key = strata.stratum_key
    CROSS JOIN bycatch.options AS options
    WHERE options.effort_is_raw
    GROUP BY strata.species, efforts.year, efforts.area, efforts.season, efforts.fleet
),

vessels AS (
    SELECT
        expansions.species,
        expansions.year,
        sum(expansions.bycatch * influences.relative_influence) AS influence
    FROM expansions
    INNER JOIN effort.vessel_influence AS influences
        ON
            expansions.year = influences.year
            AND expansions.area IS NOT DISTINCT FROM influences.area
            AND expansions.season = influences.season
            AND expansions.fleet = influences.fleet
    GROUP BY expansions.species, expansions.year, influences.vessel_id
)

SELECT
    species,
    year,
    sum(influence * influence) AS variance  -- Variance of the total.
FROM vessels
GROUP BY species, year
