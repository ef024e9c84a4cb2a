-- Warning: sampled tows with an unknown area or depth, or with neither two nets nor four, are left
-- out of the comparisons of gear, of day and night, and of years, seasons and depths.
SELECT tow_id FROM stratification.tows
WHERE block IS NULL OR gear IS NULL
