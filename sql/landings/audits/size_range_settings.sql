-- Error: a range in landings.size_ranges is not valid. Give a count category, such as "21-25" or
-- ">67", or tail weights in pounds as min_lb, max_lb or both, with the smaller first.
SELECT size_range
FROM landings.size_limits
WHERE coalesce(above_lb, up_to_lb) IS NULL OR above_lb >= up_to_lb
UNION
SELECT entry.key AS size_range
FROM
    settings.landings AS chosen,
    json_each(chosen.size_ranges) AS entry,
    json_each(entry.value) AS item
WHERE
    entry.type = 'OBJECT' AND NOT coalesce(
        item.key IN ('min_lb', 'max_lb') AND try_cast(item.value ->> '$' AS DOUBLE) >= 0, FALSE
    )
