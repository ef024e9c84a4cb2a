-- The category sums with the rule that caught each, before outliers are sought.
-- Grain: that of landings.totals.
SELECT
    totals.species,
    totals.biological_year,
    totals.month,
    totals.stat_zone,
    totals.in_zones,
    CASE
        WHEN NOT totals.in_zones THEN 'outside_zones'
        WHEN NOT totals.has_pounds THEN 'no_pounds'
        ELSE categories.rule
    END AS rule,  -- Key into reference.landings_rules.
    totals.in_zones AND totals.has_pounds AND categories.lower_limit IS NOT NULL
        AS is_graded,  -- True if no rule has excluded it.
    categories.lower_limit,
    categories.upper_limit,
    categories.is_open_ended,
    totals.records,
    totals.trips,
    totals.pounds,
    totals.pounds_squared
FROM landings.totals AS totals
INNER JOIN landings.categories AS categories
    ON
        totals.species = categories.species
        AND totals.count_min IS NOT DISTINCT FROM categories.count_min
        AND totals.count_max IS NOT DISTINCT FROM categories.count_max
        AND totals.count_category IS NOT DISTINCT FROM categories.count_category
        AND totals.category_factor IS NOT DISTINCT FROM categories.category_factor
