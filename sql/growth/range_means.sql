-- Age, and mean length over the central range, for every width and bootstrap replicate.
-- Grain: one row per series, replicate, width, cohort and sample_date.
-- Method: Xu and Mohammed (1996), step 1.
WITH summed AS (
    SELECT
        ranges.histogram_id,
        ranges.cohort,
        ranges.width,
        ranges.mode_id,
        ranges.first_class,
        ranges.last_class,
        ranges.rule,
        round(coalesce(sum(counts.count), 0), 6) AS n_shrimp,
        sum(counts.class_number * counts.count) / nullif(sum(counts.count), 0) AS mean_class
    FROM growth.ranges AS ranges
    LEFT JOIN growth.histogram_counts AS counts
        ON
            ranges.histogram_id = counts.histogram_id
            AND counts.class_number BETWEEN ranges.first_class AND ranges.last_class
    GROUP BY ALL
),

-- A mode at the smallest length ever caught, with a slope on one side only, is a cohort that is
-- still entering the gear. Its true mode is smaller.
cut_off AS (
    SELECT modes.mode_id
    FROM growth.modes AS modes
    INNER JOIN growth.histogram_counts AS counts
        ON modes.histogram_id = counts.histogram_id AND modes.last_class + 1 = counts.class_number
    WHERE
        counts.count > 0
        AND (modes.series, modes.first_class) IN (
            SELECT (histograms.series, min(histograms.first_class))
            FROM growth.histograms AS histograms
            GROUP BY histograms.series
        )
)

SELECT
    histograms.series,
    histograms.replicate,
    summed.width,
    summed.cohort,
    histograms.sample_date,
    (histograms.sample_date - make_date(summed.cohort, 1, 1)) / 365.25 AS age_years,  -- Years since 1 January of the cohort's year.
    round(classes.origin_mm + (summed.mean_class + 0.5) * classes.class_width_mm, 9) AS length_mm,  -- Mean length of the shrimp in the range.
    round(classes.origin_mm + (summed.first_class + 0.5) * classes.class_width_mm, 6) AS range_min_mm,  -- Midpoint of the range's first class.
    round(classes.origin_mm + (summed.last_class + 0.5) * classes.class_width_mm, 6) AS range_max_mm,  -- Midpoint of its last class.
    summed.n_shrimp,  -- Shrimp in the range.
    summed.rule || if(cut_off.mode_id IS NULL, '', ', cut off by the gear') AS rule,  -- How the range was chosen.
    summed.n_shrimp > 0 AND cut_off.mode_id IS NULL AS is_fitted,  -- False if the range is empty, or the mode is cut off by the gear.
    summed.mode_id
FROM summed
INNER JOIN growth.histograms AS histograms ON summed.histogram_id = histograms.histogram_id
INNER JOIN growth.series AS classes ON histograms.series = classes.series
LEFT JOIN cut_off ON summed.mode_id = cut_off.mode_id
