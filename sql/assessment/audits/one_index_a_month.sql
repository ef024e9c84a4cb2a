-- Error: a fleet has two index values in one month. Give each series its own fleet name.
SELECT
    fleet,
    year,
    month
FROM assessment.observed_indices
GROUP BY fleet, year, month
HAVING count(*) > 1
