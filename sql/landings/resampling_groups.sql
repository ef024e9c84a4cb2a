-- The kept landings of known vessels, dealt at random into 100 groups for the bootstrap.
-- Grain: one row per fit_id and lower_limit.
-- Method: a trip's categories rise and fall together, so they must be resampled together. No record
-- names its trip, but all that a vessel lands in one month falls in one group.
WITH grouped AS (
    SELECT
        records.species,
        records.biological_year,
        if('month' IN chosen.by, records.month, NULL) AS month,
        if(list_has_any(chosen.by, ['area', 'stat_zone']), records.stat_zone, NULL) AS stat_zone,
        (hash(records.vessel_id, records.month) % 100)::INTEGER AS vessel_group,
        records.count_min,
        records.count_max,
        records.count_category,
        records.category_factor,
        sum(records.trips) AS trips,
        sum(records.pounds) AS pounds,
        sum(records.pounds * records.pounds / records.trips) AS pounds_squared
    FROM landings.records AS records
    CROSS JOIN settings.landings AS chosen
    WHERE
        records.vessel_id IS NOT NULL AND records.in_zones AND records.trips > 0
        AND records.pounds IS NOT NULL
    GROUP BY ALL
),

by_fit AS (
    SELECT
        keys.fit_id,
        pairs.lower_limit,
        grouped.vessel_group,
        sum(grouped.trips) AS trips,
        sum(grouped.pounds) AS pounds,
        sum(grouped.pounds_squared) AS pounds_squared
    FROM grouped
    CROSS JOIN settings.landings AS chosen
    INNER JOIN landings.categories AS categories
        ON
            grouped.species = categories.species
            AND grouped.count_min IS NOT DISTINCT FROM categories.count_min
            AND grouped.count_max IS NOT DISTINCT FROM categories.count_max
            AND grouped.count_category IS NOT DISTINCT FROM categories.count_category
            AND grouped.category_factor IS NOT DISTINCT FROM categories.category_factor
    INNER JOIN landings.limit_pairs AS pairs
        ON
            grouped.species = pairs.species AND grouped.biological_year = pairs.biological_year
            AND categories.lower_limit = pairs.lower_limit
            AND categories.upper_limit = pairs.upper_limit
            AND categories.is_open_ended = pairs.is_open_ended AND NOT pairs.is_outlier
    LEFT JOIN reference.zone_areas AS areas ON grouped.stat_zone = areas.stat_zone
    INNER JOIN landings.fit_keys AS keys
        ON grouped.species = keys.species AND grouped.biological_year = keys.biological_year
    WHERE
        keys.kind = 'year' OR (
            keys.kind = 'stratum' AND grouped.month IS NOT DISTINCT FROM keys.month
            AND ('area' NOT IN chosen.by OR areas.area IS NOT DISTINCT FROM keys.area)
            AND (
                'stat_zone' NOT IN chosen.by
                OR grouped.stat_zone IS NOT DISTINCT FROM keys.stat_zone
            )
        )
    GROUP BY ALL
)

SELECT
    fit_id,
    lower_limit,
    list(vessel_group ORDER BY vessel_group) AS vessel_groups,  -- The groups that landed here.
    list(trips ORDER BY vessel_group) AS trips,  -- Each one's trips.
    list(pounds ORDER BY vessel_group) AS pounds,  -- Each one's pounds of tails.
    sum(pounds_squared) AS pounds_squared  -- Sum of each trip's pounds squared, over the groups.
FROM by_fit
GROUP BY fit_id, lower_limit
