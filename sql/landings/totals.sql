-- The records added up by count category, as written. Every later step reads these sums.
-- Grain: one row per species, biological_year, month, place and category.
SELECT
    records.species,
    records.biological_year,
    records.month,
    CASE
        WHEN list_has_any(chosen.by, ['area', 'stat_zone']) THEN records.stat_zone
    END AS stat_zone,  -- Statistical zone, if landings.by needs it.
    records.in_zones,
    records.pounds IS NOT NULL AS has_pounds,  -- False where the pounds are blank.
    records.count_min,
    records.count_max,
    records.count_category,
    records.category_factor,
    count(*) AS records,  -- Landing records.
    count(*) - count(records.stat_zone) AS records_without_zone,  -- Those with a blank zone.
    bool_or(records.stat_zone NOT BETWEEN 1 AND 21) AS has_odd_zone,  -- True if any is no US Gulf zone.
    sum(records.trips) AS trips,  -- Trips that the records stand for.
    sum(records.pounds) AS pounds,  -- Pounds of tails.
    sum(
        records.pounds * records.pounds / nullif(records.trips, 0)
    ) AS pounds_squared  -- Sum of each trip's pounds squared; a record's trips share it equally.
FROM landings.records AS records
CROSS JOIN settings.landings AS chosen
GROUP BY ALL
