-- Warning: a biological year of landings lacks some months. Its totals are too low, and it is left
-- out of the trends.
SELECT
    species,
    biological_year,
    missing_months
FROM landings.years
WHERE NOT is_complete
