-- The modes of each histogram that have enough shrimp. One that the moving average has carried onto
-- the flank of a taller peak is part of that peak, and is dropped.
-- Grain: one row per mode_id.
-- Method: Xu and Mohammed (1996), step 1.
WITH counted AS (
    SELECT
        centres.histogram_id,
        centres.first_class,
        centres.last_class,
        centres.rule,
        round(sum(counts.count), 6) AS n_near
    FROM growth.centres AS centres
    CROSS JOIN settings.growth AS options
    INNER JOIN growth.histogram_counts AS counts
        ON
            centres.histogram_id = counts.histogram_id
            AND counts.class_number BETWEEN centres.first_class - options.close_classes
            AND centres.last_class + options.close_classes
    GROUP BY
        centres.histogram_id, centres.first_class, centres.last_class, centres.rule, centres.height
    HAVING n_near >= max(options.min_shrimp) AND max(counts.count) <= centres.height
)

SELECT
    row_number() OVER (ORDER BY counted.histogram_id, counted.first_class, counted.last_class) AS mode_id,  -- Key.
    counted.histogram_id,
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
