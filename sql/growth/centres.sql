-- Where each peak's mode lies, with twin peaks resolved on a moving average of three classes.
-- Grain: one row per histogram_id, first_class and last_class.
-- Method: Xu and Mohammed (1996), step 1.

-- The classes near a peak that are nearly as tall. A dip among them makes twin peaks: counts of
-- 53, 37 and 51 are twins, and 53, 51 and 37 are not.
WITH crests AS (
    SELECT
        peaks.histogram_id,
        peaks.first_class,
        peaks.last_class,
        peaks.height,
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
    GROUP BY peaks.histogram_id, peaks.first_class, peaks.last_class, peaks.height
),

best_windows AS (
    SELECT
        crests.histogram_id,
        crests.first_class,
        crests.height,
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

tied_windows AS (
    SELECT
        best_windows.histogram_id,
        best_windows.first_class AS peak_class,
        best_windows.height,
        best_windows.centre
    FROM best_windows
    CROSS JOIN settings.growth AS options
    QUALIFY
        best_windows.window_count >= options.tie_share * max(best_windows.window_count)
            OVER (PARTITION BY best_windows.histogram_id, best_windows.first_class)
)

-- One best window is a one-class mode at its centre. Tied windows make a mode of all their classes.
SELECT
    histogram_id,
    min(centre) - (count(*) > 1)::INT AS first_class,  -- First class of the mode.
    max(centre) + (count(*) > 1)::INT AS last_class,  -- Last class of the mode.
    height,
    'moving average' AS rule  -- How it was found: one class, several classes or moving average.
FROM tied_windows
GROUP BY histogram_id, peak_class, height
UNION
SELECT
    histogram_id,
    first_class,
    last_class,
    height,
    if(first_class = last_class, 'one class', 'several classes') AS rule
FROM crests
WHERE NOT has_twins
