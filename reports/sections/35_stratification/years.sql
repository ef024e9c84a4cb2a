-- The years analysed.
-- Public: years alone.
SELECT DISTINCT year
FROM stratification.tows
ORDER BY year
