-- Monthly length frequencies: the stations' counts, weighted by area and scaled back to the number
-- measured. Empty classes are filled in, to one class beyond each end of the sample.
-- Grain: one row per series, sample_date and class_number.
-- Method: Xu and Mohammed (1996).
WITH weighted AS (
    SELECT
        stations.series,
        weights.period,
        stations.sample_date,
        floor(
            round((stations.length_mm - classes.origin_mm) / classes.class_width_mm, 6)
        )::INT AS class_number,
        stations.count,
        stations.count * weights.weight AS weighted_count
    FROM ready.length_frequency AS stations
    INNER JOIN growth.series AS classes ON stations.series = classes.series
    CROSS JOIN settings.growth AS options
    INNER JOIN growth.station_weights AS weights
        ON
            stations.stock = weights.stock
            AND stations.area IS NOT DISTINCT FROM weights.area
            AND date_trunc(options.pool_by, stations.sample_date) = weights.period
    WHERE stations.count > 0
),

grid AS (
    SELECT
        series,
        period,
        period + round(weighted_avg(sample_date - period, weighted_count))::INT AS sample_date,
        sum(count) / sum(weighted_count) AS scale,
        unnest(generate_series(min(class_number) - 1, max(class_number) + 1))::INT AS class_number
    FROM weighted
    GROUP BY series, period
)

SELECT
    grid.series,
    grid.sample_date,  -- Mean date on which the sample's shrimp were caught.
    grid.class_number,  -- Length class: see growth.series.
    round(classes.origin_mm + (grid.class_number + 0.5) * classes.class_width_mm, 6) AS length_mm,  -- Its midpoint.
    round(coalesce(sum(weighted.weighted_count * grid.scale), 0), 8) AS count  -- Shrimp in the class, weighted.
FROM grid
INNER JOIN growth.series AS classes ON grid.series = classes.series
LEFT JOIN weighted
    ON
        grid.series = weighted.series
        AND grid.period = weighted.period
        AND grid.class_number = weighted.class_number
GROUP BY grid.series, grid.sample_date, grid.class_number, classes.origin_mm, classes.class_width_mm
