-- Warning: a count category cannot be read with certainty. Its pounds count in the yield but not
-- in the fit. Write it as 21-25, U15 or >67, or list it in landings.unknown_sizes.
WITH unreadable AS (
    SELECT DISTINCT count_category FROM landings.categories
    WHERE form = 'unreadable'
)

SELECT
    unreadable.count_category,
    arg_min(loaded.source_file, loaded.source_row) AS source_file,
    min(loaded.source_row) AS first_row
FROM unreadable
INNER JOIN ready.landings AS loaded ON unreadable.count_category = loaded.count_category
GROUP BY unreadable.count_category
ORDER BY unreadable.count_category
