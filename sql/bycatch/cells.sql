-- Fleet effort and observer coverage of each stratum in each year.
-- Grain: one row per year and stratum that has a row of fleet effort or a sampled tow.
-- Method: effort is summed over the fleets and over the columns that are not strata; rows with a
-- target species are left out. The errors of the rows are taken as independent.
WITH fleet AS (
    SELECT
        efforts.year,
        keys.stratum_key,
        sum(efforts.effort) AS effort,
        sqrt(sum(efforts.effort_se * efforts.effort_se)) AS effort_se,
        sum(if(efforts.effort_se IS NULL, efforts.effort, 0)) AS effort_without_se,
        sum(if(lower(efforts.fleet) = 'state', efforts.effort, 0)) AS state_effort,
        max(efforts.n_vessels) AS n_vessels
    FROM ready.fleet_effort AS efforts
    INNER JOIN bycatch.stratum_keys AS keys
        ON keys.stratum_levels IS NOT DISTINCT FROM cast([
            {% for column in names('bycatch.stratum_columns') %}
                cast(efforts.{{ column }} AS VARCHAR){{ ',' if not loop.last }}
            {% endfor %}
        ] AS VARCHAR[])
    WHERE efforts.species IS NULL
    GROUP BY efforts.year, keys.stratum_key
),

observed AS (
    SELECT
        year,
        stratum_key,
        count(*) AS n_tows,
        sum(effort) AS effort
    FROM bycatch.tows
    GROUP BY year, stratum_key
)

SELECT
    coalesce(fleet.year, observed.year) AS year,  -- Calendar year.
    if(options.pool_years, 0, coalesce(fleet.year, observed.year)) AS period,
    coalesce(fleet.stratum_key, observed.stratum_key) AS stratum_key,
    fleet.effort AS fleet_effort,  -- Effort of all fleets; NULL if the fleet effort has no row for the stratum.
    fleet.effort_se AS fleet_effort_se,  -- Its standard error, from the rows that give one.
    fleet.effort_without_se,  -- Fleet effort whose standard error is not known.
    fleet.state_effort,  -- The state fleet's part of the effort.
    fleet.n_vessels AS n_fleet_vessels,  -- Fleet vessels, at least: the most in any row of effort.
    coalesce(observed.n_tows, 0) AS n_tows_in_year,  -- Tows sampled in this stratum and year.
    coalesce(observed.effort, 0) AS observed_effort,  -- Their effort.
    options.pool_years AND coalesce(observed.n_tows, 0) < sum(observed.n_tows) OVER (PARTITION BY coalesce(fleet.stratum_key, observed.stratum_key)) AS has_other_years  -- True if tows of other years are pooled with this one's.
FROM fleet
FULL JOIN observed ON fleet.year = observed.year AND fleet.stratum_key = observed.stratum_key
CROSS JOIN bycatch.options AS options
