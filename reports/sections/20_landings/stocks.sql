-- The biological year and zones of each species.
-- Public: settings.
SELECT
    species,
    monthname(make_date(2000, first_month, 1)) AS first_month,
    zones_text AS zones,
    min_count,
    max_count
FROM landings.species
ORDER BY species
