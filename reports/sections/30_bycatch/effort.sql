-- Mean annual fleet effort in each stratum, as in Smith et al. (2023) Table 6.1.
-- Cells: area, depth_zone, season, gear, stratum, is_unsampled
-- Labels: basis
-- Contributors: fleet_vessels
-- Quantity: effort
-- Amount: fleet_effort
WITH cells AS (
    SELECT * FROM bycatch.cells
    WHERE year <= getvariable('report_year')
),

efforts AS (
    SELECT
        stratum_key,
        sum(fleet_effort) AS fleet_effort,
        max(n_fleet_vessels) AS n_fleet_vessels
    FROM cells
    GROUP BY stratum_key
    HAVING sum(fleet_effort) > 0 OR sum(n_tows_in_year) > 0
),

-- The basis that most species have, in the stratum's latest year.
bases AS (
    SELECT
        stratum_key,
        basis,
        bool_or(basis = 'unsampled') OVER (PARTITION BY stratum_key) AS is_unsampled
    FROM bycatch.strata
    WHERE year <= getvariable('report_year')
    GROUP BY stratum_key, year, basis
    QUALIFY
        row_number() OVER (
            PARTITION BY stratum_key ORDER BY year DESC, count(*) DESC, basis ASC
        ) = 1
),

-- The Gulf's four columns tie these cells to the published totals of effort.
keys AS (
    SELECT * FROM bycatch.stratum_keys
    UNION ALL BY NAME
    SELECT
        NULL AS area,
        NULL AS depth_zone,
        NULL AS season,
        NULL AS gear
    WHERE FALSE
)

SELECT
    keys.area,
    keys.depth_zone,
    keys.season,
    keys.gear,
    keys.stratum_label AS stratum,
    coalesce(bases.is_unsampled, FALSE) AS is_unsampled,
    bases.basis,
    efforts.fleet_effort / (
        SELECT count(DISTINCT cells.year) FROM cells
        WHERE cells.fleet_effort IS NOT NULL
    ) AS fleet_effort,
    efforts.n_fleet_vessels AS fleet_vessels
FROM efforts
INNER JOIN keys ON efforts.stratum_key = keys.stratum_key
LEFT JOIN bases ON efforts.stratum_key = bases.stratum_key
ORDER BY efforts.stratum_key
