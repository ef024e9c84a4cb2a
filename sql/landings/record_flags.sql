-- Each landing record with its edited limits and the rule that decided it.
-- Grain: one row per landing record.
-- Stored as: view
SELECT
    records.species,
    records.biological_year,
    records.year,
    records.month,
    records.stat_zone,
    records.count_min,
    records.count_max,
    records.count_category,
    records.pounds,
    records.trips,
    records.vessel_id,
    records.dealer_id,
    categories.lower_limit,
    categories.upper_limit,
    CASE
        WHEN NOT records.in_zones THEN 'outside_zones'
        WHEN records.pounds IS NULL THEN 'no_pounds'
        WHEN pairs.is_outlier THEN 'outlier'
        ELSE categories.rule
    END AS rule  -- Key into reference.landings_rules.
FROM landings.records AS records
INNER JOIN landings.categories AS categories
    ON
        records.species = categories.species
        AND records.count_min IS NOT DISTINCT FROM categories.count_min
        AND records.count_max IS NOT DISTINCT FROM categories.count_max
        AND records.count_category IS NOT DISTINCT FROM categories.count_category
        AND records.category_factor IS NOT DISTINCT FROM categories.category_factor
LEFT JOIN landings.limit_pairs AS pairs
    ON
        records.species = pairs.species
        AND records.biological_year = pairs.biological_year
        AND categories.lower_limit = pairs.lower_limit
        AND categories.upper_limit = pairs.upper_limit
        AND categories.is_open_ended = pairs.is_open_ended
