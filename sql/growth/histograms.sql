-- The histograms in which modes are followed: each sample as observed, and its bootstrap replicates.
-- Grain: one row per series, replicate and sample_date.
WITH samples AS (
    SELECT
        series,
        sample_date,
        row_number() OVER (PARTITION BY series ORDER BY sample_date) AS sample_number,
        round(sum(count), 4) AS n_shrimp,
        min(class_number) + 1 AS first_class,
        max(class_number) - 1 AS last_class
    FROM growth.frequencies
    GROUP BY series, sample_date
),

replicates AS (
    SELECT unnest(generate_series(0, replicates))::INT AS replicate
    FROM settings.growth
)

SELECT
    row_number() OVER (ORDER BY samples.series, replicates.replicate, samples.sample_date) AS histogram_id,  -- Key.
    samples.series,
    replicates.replicate,  -- Bootstrap replicate; 0 is the sample as observed.
    samples.sample_date,
    samples.sample_number,  -- Place of the sample in its series, from 1.
    samples.n_shrimp,  -- Shrimp measured in the sample.
    samples.first_class,  -- Smallest class with shrimp, as observed.
    samples.last_class  -- Largest class with shrimp, as observed.
FROM samples
CROSS JOIN replicates
