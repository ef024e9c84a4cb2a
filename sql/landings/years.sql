-- Whether the records cover each biological year.
-- Grain: one row per species and biological_year with landings in the species' zones.
-- Method: a month with no records is missing, unless it is a closed season: empty in most of the
-- other years in which it falls between the species' first and last records.
WITH landed AS (
    SELECT DISTINCT
        species,
        biological_year,
        month
    FROM landings.totals
    WHERE in_zones
),

years AS (
    SELECT DISTINCT
        species,
        biological_year
    FROM landed
),

calendar AS (
    SELECT
        years.species,
        years.biological_year,
        months.month,
        years.biological_year * 12 + (months.month - stock.first_month + 12) % 12 AS serial,
        landed.month IS NOT NULL AS has_records
    FROM years
    INNER JOIN landings.species AS stock ON years.species = stock.species
    CROSS JOIN range(1, 13) AS months (month)
    LEFT JOIN landed
        ON
            years.species = landed.species
            AND years.biological_year = landed.biological_year
            AND months.month = landed.month
),

spanned AS (
    SELECT
        *,
        serial BETWEEN min(serial) FILTER (has_records) OVER whole
        AND max(serial) FILTER (has_records) OVER whole AS is_in_span
    FROM calendar
    WINDOW whole AS (PARTITION BY species)
),

judged AS (
    SELECT
        *,
        NOT has_records AND coalesce(
            avg(has_records::INTEGER) FILTER (is_in_span) OVER other_years >= 0.5, TRUE
        ) AS is_missing
    FROM spanned
    WINDOW other_years AS (
        PARTITION BY species, month
        ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE CURRENT ROW
    )
)

SELECT
    species,
    biological_year,
    count(*) FILTER (has_records)::INTEGER AS n_months,  -- Months with records.
    string_agg(month, ', ' ORDER BY serial) FILTER (is_missing)
        AS missing_months,  -- Months, by number, that should have records and have none.
    missing_months IS NULL AS is_complete  -- False if a month is missing.
FROM judged
GROUP BY species, biological_year
