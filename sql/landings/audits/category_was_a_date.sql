-- Warning: a spreadsheet has turned a count category into a date, which was read back into limits.
-- Check them in landings.categories.
SELECT DISTINCT
    count_category,
    lower_limit,
    upper_limit
FROM landings.categories
WHERE form = 'date'
