-- What the report needs to know of each year: who stands behind it, and whether to show it in
-- detail. That is the latest up to the report's year, and for choice a complete one with a curve.
-- Grain: one row per species and biological_year.
-- Stored as: view
WITH contributors AS (
    SELECT
        species,
        biological_year,
        list(DISTINCT vessel_id) AS vessels,
        list(DISTINCT dealer_id) AS dealers
    FROM landings.records
    WHERE in_zones
    GROUP BY species, biological_year
)

SELECT
    annual.species,
    annual.biological_year,
    annual.biological_year AS year,  -- The first year whose report can hold it.
    coalesce(annual.biological_year <= getvariable('report_year'), TRUE)
        AS is_reported,  -- False if it is later than the report's year.
    is_reported AND row_number() OVER (
        PARTITION BY annual.species
        ORDER BY
            is_reported DESC, annual.shrimp IS NULL ASC, annual.is_complete DESC,
            annual.biological_year DESC
    ) = 1 AS is_shown,  -- True for the year shown in detail.
    contributors.vessels,  -- Ids of the vessels that landed.
    contributors.dealers  -- Ids of the dealers who bought.
FROM landings.tail_weights AS annual
LEFT JOIN contributors
    ON
        annual.species = contributors.species
        AND annual.biological_year = contributors.biological_year
