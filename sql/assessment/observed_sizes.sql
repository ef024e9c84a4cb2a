-- The size compositions that are fitted. A bin for which a sample has no row holds none of it.
-- Grain: one row per fleet, year, month and bin.
WITH samples AS (
    SELECT
        fleet,
        year,
        month,
        step,
        max(sample_size) AS sample_size
    FROM assessment.size_flags
    WHERE rule IS NULL
    GROUP BY fleet, year, month, step
)

SELECT
    samples.fleet,
    samples.year,
    samples.month,
    samples.step,
    bins.bin,
    coalesce(sizes.proportion / sizes.sample_total, 0) AS proportion,  -- Share of the sample, scaled to sum to 1.
    samples.sample_size
FROM samples
INNER JOIN assessment.size_bins AS bins ON samples.fleet = bins.fleet
LEFT JOIN assessment.size_flags AS sizes
    ON
        samples.fleet = sizes.fleet AND samples.step = sizes.step
        AND bins.size_min IS NOT DISTINCT FROM sizes.size_min
        AND bins.size_max IS NOT DISTINCT FROM sizes.size_max
