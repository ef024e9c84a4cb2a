-- Error: a landings setting is not valid. A species takes first_month (1 to 12), zones (such as
-- "10-21", or "all"), min_count under max_count, and grid_min_lb under grid_max_lb, all above 0.
SELECT
    stock.species,
    'the values in force do not fit together' AS problem
FROM landings.species AS stock
WHERE
    stock.min_count >= stock.max_count OR stock.grid_min_lb >= stock.grid_max_lb
UNION ALL
SELECT
    stock.species,
    'zones = ' || stock.zones_text AS problem
FROM landings.species AS stock
WHERE
    len(stock.zones) = 0 OR NOT regexp_full_match(
        lower(replace(stock.zones_text, ' ', '')), 'all|\d{1,4}(-\d{1,4})?(,\d{1,4}(-\d{1,4})?)*'
    )
UNION ALL
SELECT
    entry.key AS species,
    concat(item.key, ' = ', item.value) AS problem
FROM
    settings.landings AS chosen,
    json_each(chosen.species) AS entry,
    json_each(entry.value) AS item
WHERE NOT coalesce(CASE
    WHEN item.key = 'zones' THEN TRUE
    WHEN item.key = 'first_month' THEN regexp_full_match(item.value ->> '$', '0?[1-9]|1[0-2]')
    WHEN item.key IN ('min_count', 'max_count', 'grid_min_lb', 'grid_max_lb')
        THEN try_cast(item.value ->> '$' AS DOUBLE) BETWEEN 1e-6 AND 1e6
END, FALSE)
