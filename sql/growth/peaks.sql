-- Peaks: classes with no taller one within growth.close_classes. Close peaks of equal height are one.
-- Grain: one row per histogram_id and first_class.
-- Method: Xu and Mohammed (1996), step 1.
WITH tallest AS (
    SELECT
        counts.histogram_id,
        counts.class_number,
        counts.count,
        options.close_classes
    FROM growth.histogram_counts AS counts
    CROSS JOIN settings.growth AS options
    WHERE counts.count > 0
    QUALIFY counts.count = max(counts.count) OVER (
        PARTITION BY counts.histogram_id ORDER BY counts.class_number
        RANGE BETWEEN options.close_classes PRECEDING AND options.close_classes FOLLOWING
    )
),

gaps AS (
    SELECT
        histogram_id,
        class_number,
        count,
        class_number - lag(class_number) OVER by_class > close_classes AS is_new_peak
    FROM tallest
    WINDOW by_class AS (PARTITION BY histogram_id ORDER BY class_number)
),

numbered AS (
    SELECT
        histogram_id,
        class_number,
        count,
        sum(if(is_new_peak, 1, 0)) OVER (PARTITION BY histogram_id ORDER BY class_number) AS peak
    FROM gaps
)

SELECT
    histogram_id,
    min(class_number) AS first_class,  -- First class of the peak.
    max(class_number) AS last_class,  -- Last class of the peak.
    max(count) AS height  -- Count in each of its tallest classes.
FROM numbered
GROUP BY histogram_id, peak
