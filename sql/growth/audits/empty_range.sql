-- Warning: a range in growth_ranges holds no shrimp, so that month is not fitted.
SELECT
    series,
    cohort,
    sample_date
FROM growth.central_locations
WHERE length_mm IS NULL
