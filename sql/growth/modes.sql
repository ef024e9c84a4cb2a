-- The modes of each histogram, with twin peaks resolved on a moving average of three classes.
-- Grain: one row per histogram_id and mode_number.
-- Method: Xu and Mohammed (1996), step 1.
-- The classes near a peak that are nearly as tall. A dip among them makes twin peaks: counts of
-- 53, 37 and 51 are twins, and 53, 51 and 37 are not.
WITH crests AS (
    SELECT
        peaks.histogram_id,
        peaks.first_class,
        peaks.last_class,
        min(counts.class_number) AS crest_first,
        max(counts.class_number) AS crest_last,
        count(*) <= crest_last - crest_first AS has_twins
    FROM growth.peaks AS peaks
    CROSS JOIN settings.growth AS options
    INNER JOIN growth.histogram_counts AS counts
        ON
            peaks.histogram_id = counts.histogram_id
            AND counts.class_number BETWEEN peaks.first_class - options.close_classes
            AND peaks.last_class + options.close_classes
            AND counts.count BETWEEN options.twin_share * peaks.height AND peaks.height
    GROUP BY peaks.histogram_id, peaks.first_class, peaks.last_class
),

best_windows AS (
    SELECT
        crests.histogram_id,
        crests.first_class,
        counts.class_number AS centre,
        sum(counts.count) OVER (
            PARTITION BY crests.histogram_id, crests.first_class ORDER BY counts.class_number
            ROWS BETWEEN 1 PRECEDING AND 1 FOLLOWING
        ) * (centre BETWEEN crests.crest_first AND crests.crest_last)::INT AS window_count
    FROM crests
    INNER JOIN growth.histogram_counts AS counts
        ON
            crests.histogram_id = counts.histogram_id
            AND counts.class_number BETWEEN crests.crest_first - 1 AND crests.crest_last + 1
    WHERE crests.has_twins
),

-- One best window is a one-class mode at its centre. Tied windows make a mode of all their classes.
tied_windows AS (
    SELECT
        best_windows.histogram_id,
        best_windows.first_class,
        best_windows.centre
    FROM best_windows
    CROSS JOIN settings.growth AS options
    QUALIFY
        best_windows.window_count >= options.tie_share * max(best_windows.window_count)
            OVER (PARTITION BY best_windows.histogram_id, best_windows.first_class)
),

located AS (
    SELECT
        histogram_id,
        min(centre) - (count(*) > 1)::INT AS first_class,
        max(centre) + (count(*) > 1)::INT AS last_class,
        'moving average' AS rule
    FROM tied_windows
    GROUP BY histogram_id, tied_windows.first_class
    UNION ALL
    SELECT
        histogram_id,
        first_class,
        last_class,
        if(first_class = last_class, 'one class', 'several classes') AS rule
    FROM crests
    WHERE NOT has_twins
),

-- Two peaks can lead to the same window, and are then one mode.
counted AS (
    SELECT
        modes.histogram_id,
        modes.first_class,
        modes.last_class,
        modes.rule,
        round(sum(counts.count), 6) AS n_near
    FROM (SELECT DISTINCT ON (histogram_id, first_class) * FROM located ORDER BY ALL) AS modes
    CROSS JOIN settings.growth AS options
    INNER JOIN growth.histogram_counts AS counts
        ON
            modes.histogram_id = counts.histogram_id
            AND counts.class_number BETWEEN modes.first_class - options.close_classes
            AND modes.last_class + options.close_classes
    GROUP BY modes.histogram_id, modes.first_class, modes.last_class, modes.rule, options.min_shrimp
    HAVING n_near >= options.min_shrimp
)

SELECT
    row_number() OVER (ORDER BY counted.histogram_id, counted.first_class) AS mode_id,  -- Key.
    counted.histogram_id,
    row_number() OVER (PARTITION BY counted.histogram_id ORDER BY counted.first_class) AS mode_number,  -- Place in the histogram, from the smallest.
    histograms.series,
    histograms.replicate,
    histograms.sample_date,
    histograms.sample_number,
    counted.first_class,  -- First class of the mode.
    counted.last_class,  -- Last class of the mode.
    classes.origin_mm
    + (counted.first_class + counted.last_class + 1) / 2 * classes.class_width_mm AS mode_mm,  -- Middle of the mode.
    counted.rule,  -- How it was found: one class, several classes or moving average.
    counted.n_near  -- Shrimp in the mode or within growth.close_classes of it.
FROM counted
INNER JOIN growth.histograms AS histograms ON counted.histogram_id = histograms.histogram_id
INNER JOIN growth.series AS classes ON histograms.series = classes.series
