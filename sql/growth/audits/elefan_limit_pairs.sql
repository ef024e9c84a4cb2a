-- Error: growth.elefan_linf_mm and growth.elefan_k each take two numbers, the lower first.
WITH limits AS (
    SELECT DISTINCT unnest([options.elefan_linf_mm, options.elefan_k]) AS given
    FROM settings.growth AS options
    CROSS JOIN growth.series
)

SELECT given
FROM limits
WHERE len(given) > 0 AND (len(given) != 2 OR given[1] >= given[2])
