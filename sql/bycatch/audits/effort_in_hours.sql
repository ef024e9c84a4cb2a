-- Warning: the usual sampled tow lasts over 24 hours. If its effort is in minutes, convert it in a
-- file mapping; if the tows and the fleet share another unit, name it in bycatch.effort_unit.
SELECT median(tows.effort) AS median_effort
FROM bycatch.tows AS tows
CROSS JOIN bycatch.options AS options
WHERE lower(options.effort_unit) = 'hours'
HAVING median(tows.effort) > 24
