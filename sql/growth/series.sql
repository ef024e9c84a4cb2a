-- The series of length frequencies, and their length classes. Class n runs from
-- origin_mm + n x class_width_mm. A series that length_at_age also holds is left to that table.
-- Grain: one row per series.
WITH lengths AS (
    SELECT
        samples.series,
        round(samples.length_mm, 6) AS length_mm,
        min(samples.sex) AS sex,
        sum(samples.count) AS n_shrimp
    FROM ready.length_frequency AS samples
    ANTI JOIN growth.loaded_lengths AS loaded ON lower(samples.series) = lower(loaded.series)
    GROUP BY samples.series, round(samples.length_mm, 6)
),

ranked AS (
    SELECT
        series,
        sex,
        length_mm,
        n_shrimp,
        round(length_mm - lag(length_mm) OVER by_length, 6) AS gap_mm,
        sum(n_shrimp) OVER by_length / nullif(sum(n_shrimp) OVER (PARTITION BY series), 0) AS share
    FROM lengths
    WINDOW by_length AS (PARTITION BY series ORDER BY length_mm)
),

-- The median gap and the 1% and 99% lengths, so that one stray length changes nothing.
measured AS (
    SELECT
        series,
        min(sex) AS sex,
        sum(n_shrimp) AS n_shrimp,
        coalesce(quantile_disc(gap_mm, 0.5), 1) AS step_mm,
        first(length_mm ORDER BY n_shrimp DESC, length_mm ASC) AS commonest_mm,
        min(length_mm) FILTER (share >= 0.01) AS small_mm,
        min(length_mm) FILTER (share >= 0.99) AS large_mm
    FROM ranked
    GROUP BY series
)

SELECT
    measured.series,
    measured.sex,
    measured.n_shrimp,  -- Shrimp measured.
    measured.step_mm,  -- Usual gap between the loaded lengths.
    CASE
        WHEN options.class_width_mm IS NOT NULL THEN options.class_width_mm
        WHEN measured.large_mm - measured.small_mm > 60 * measured.step_mm
            THEN
                measured.step_mm
                * ceil((measured.large_mm - measured.small_mm) / measured.step_mm / 40)
        ELSE measured.step_mm
    END AS class_width_mm,  -- Width of the classes analysed.
    (measured.commonest_mm - measured.step_mm / 2)
    - measured.step_mm * floor(round(measured.commonest_mm / measured.step_mm - 0.5, 6)) AS origin_mm,  -- Lower edge of class 0.
    measured.large_mm  -- Length that 99% of the shrimp do not exceed.
FROM measured
CROSS JOIN settings.growth AS options
