-- Warning: length samples taken over 14 days apart are pooled as one month's. If they are separate
-- surveys, set growth.pool_by to day.
SELECT
    samples.series,
    min(samples.sample_date) AS first_date,
    max(samples.sample_date) AS last_date
FROM ready.length_frequency AS samples
CROSS JOIN settings.growth AS options
WHERE samples.count > 0
GROUP BY samples.series, date_trunc(options.pool_by, samples.sample_date)
HAVING max(samples.sample_date) - min(samples.sample_date) > 14
