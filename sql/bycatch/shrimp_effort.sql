-- The federal effort that each shrimp's catch rate is applied to in the cross-check.
-- Grain: one row per sampled shrimp species, year, area and stratum.
-- Method: a year with no effort by target species counts all its federal effort as aimed at each.
-- Needs: bycatch.reported_landings
WITH shrimps AS (
    SELECT
        listed.species,
        CASE
            WHEN coalesce(lower(listed.unit), 'kg') IN ('kg', 'kilograms') THEN lb_per_kg()
            WHEN lower(listed.unit) IN ('lb', 'lbs', 'pounds') THEN 1
        END / known.whole_to_tail AS tail_lb_per_unit
    FROM bycatch.species AS listed
    INNER JOIN reference.species AS known ON listed.species = known.species
    WHERE known.is_penaeid
),

-- The empty second SELECT supplies an area column where the fleet effort has none.
with_area AS (
    SELECT * FROM ready.fleet_effort
    UNION ALL BY NAME
    SELECT NULL AS area
    WHERE FALSE
),

federal AS (
    SELECT
        efforts.year,
        try_cast(efforts.area AS INTEGER) AS area,
        keys.stratum_key,
        efforts.species AS target,
        efforts.effort,
        count(efforts.species) OVER (PARTITION BY efforts.year) > 0 AS has_targets
    FROM with_area AS efforts
    INNER JOIN bycatch.stratum_keys AS keys
        ON keys.stratum_levels IS NOT DISTINCT FROM cast([
            {% for column in names('bycatch.stratum_columns') %}
                cast(efforts.{{ column }} AS VARCHAR){{ ',' if not loop.last }}
            {% endfor %}
        ] AS VARCHAR[])
    WHERE lower(efforts.fleet) IS DISTINCT FROM 'state'
)

SELECT
    shrimps.species,
    federal.year,
    if(options.pool_years, 0, federal.year) AS period,  -- Year whose catch rates apply; 0 where the years are pooled.
    federal.area,  -- Area; NULL if the fleet effort gives none of the Gulf's.
    federal.stratum_key,
    shrimps.tail_lb_per_unit,  -- Pounds of tails in one unit of the observed whole catch.
    sum(if(federal.target IS NULL, federal.effort, 0)) AS federal_effort,  -- All federal effort.
    if(federal.has_targets, sum(if(federal.target = shrimps.species, federal.effort, 0)), federal_effort) AS target_effort,  -- The part aimed at this species.
    CASE
        WHEN options.cross_check_rate = 'target' OR NOT federal.has_targets THEN target_effort
        ELSE sum(if(federal.target IS NULL, 0, federal.effort))
    END AS applied_effort  -- Effort of the prediction: aimed at this species, or at any under the penaeid rate.
FROM shrimps
CROSS JOIN federal
CROSS JOIN bycatch.options AS options
WHERE shrimps.tail_lb_per_unit IS NOT NULL
GROUP BY
    shrimps.species, shrimps.tail_lb_per_unit, federal.year, federal.area, federal.stratum_key,
    federal.has_targets, options.pool_years, options.cross_check_rate
